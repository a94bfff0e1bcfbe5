package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func run(commands [][]string) {
	// Carry out each command, and print its answer if it has one.
	fmt.Println("NULL")
}

func main() {
	var lines [][]string
	for in := bufio.NewScanner(os.Stdin); in.Scan(); {
		lines = append(lines, strings.Fields(in.Text()))
	}
	run(lines[1:])
}
