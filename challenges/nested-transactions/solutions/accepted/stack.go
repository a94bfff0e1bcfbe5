package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func run(commands [][]string) {
	store := map[string]string{}
	var undo [][2]string
	var marks []int
	for _, c := range commands {
		switch c[0] {
		case "SET", "DELETE":
			undo = append(undo, [2]string{c[1], store[c[1]]})
			store[c[1]] = strings.Join(c[2:], "") // Empty means absent.
		case "GET":
			if value := store[c[1]]; value != "" {
				fmt.Println(value)
			} else {
				fmt.Println("NULL")
			}
		case "COUNT":
			count := 0
			for _, value := range store {
				if value == c[1] {
					count++
				}
			}
			fmt.Println(count)
		case "BEGIN":
			marks = append(marks, len(undo))
		default:
			if len(marks) == 0 {
				fmt.Println("NO TRANSACTION")
				continue
			}
			for c[0] == "ROLLBACK" && len(undo) > marks[len(marks)-1] {
				last := undo[len(undo)-1]
				store[last[0]], undo = last[1], undo[:len(undo)-1]
			}
			marks = marks[:len(marks)-1]
		}
	}
}

func main() {
	var lines [][]string
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		lines = append(lines, strings.Fields(in.Text()))
	}
	run(lines[1:])
}
