package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// diff returns a byte for each step: '=', '-' or '+'.
func diff(a, b []string) string {
	var steps []byte
	for len(a)+len(b) > 0 {
		if len(a) > 0 && len(b) > 0 && a[0] == b[0] {
			steps, a, b = append(steps, '='), a[1:], b[1:]
		} else if len(a) > 0 && common(a[1:], b) == common(a, b) {
			steps, a = append(steps, '-'), a[1:]
		} else {
			steps, b = append(steps, '+'), b[1:]
		}
	}
	return string(steps)
}

func common(a, b []string) int {
	row := make([]int, len(b)+1)
	for _, line := range a {
		diagonal := 0
		for j := range b {
			above := row[j+1]
			if line == b[j] {
				row[j+1] = diagonal + 1
			} else if row[j] > above {
				row[j+1] = row[j]
			}
			diagonal = above
		}
	}
	return row[len(b)]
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
