package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// diff returns a byte for each step: '=', '-' or '+'.
func diff(a, b []string) string {
	// Find the script here.
	return ""
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan()
	var n int
	fmt.Sscan(in.Text(), &n)
	var lines []string
	for in.Scan() {
		lines = append(lines, in.Text())
	}
	a, b := lines[:n], lines[n:]
	steps := diff(a, b)
	fmt.Println("edits", len(steps)-strings.Count(steps, "="))
	for steps != "" {
		size := 1
		switch steps[0] {
		case '-':
			fmt.Println("-", a[0])
			a = a[1:]
		case '+':
			fmt.Println("+", b[0])
			b = b[1:]
		default:
			size = len(steps) - len(strings.TrimLeft(steps, "="))
			fmt.Println("=", size)
			a, b = a[size:], b[size:]
		}
		steps = steps[size:]
	}
}
