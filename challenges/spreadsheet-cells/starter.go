package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

var formulas = map[string][]string{}

func show(name string) string {
	// Return the cell's value or error.
	return "0"
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan()
	var names []string
	for in.Scan() {
		words := strings.Fields(in.Text())
		names = append(names, words[0])
		formulas[words[0]] = words[2:]
	}
	for _, name := range names {
		fmt.Println(name, show(name))
	}
}
