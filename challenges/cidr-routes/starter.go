package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

func add(address uint32, length int, hop string) {
	// Store the route.
}

func del(address uint32, length int) {
	// Remove the route, if there is one.
}

func get(address uint32) string {
	// Return a line such as "10.0.0.0/8 core".
	return "unreachable"
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count.
	for in.Scan() {
		words := strings.FieldsFunc(in.Text(), func(c rune) bool { return strings.ContainsRune(" ./", c) })
		number := func(i int) int {
			value, _ := strconv.Atoi(words[i])
			return value
		}
		address := uint32(number(1)<<24 | number(2)<<16 | number(3)<<8 | number(4))
		switch words[0] {
		case "add":
			add(address, number(5), words[6])
		case "del":
			del(address, number(5))
		default:
			fmt.Println(get(address))
		}
	}
}
