package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// diff returns a byte for each step: '=', '-' or '+'.
func diff(a, b []string) string {
	n, m := len(a), len(b)
	// reach[d][t] is the longest tail of a that d edits cover, t of them deletions.
	var reach [][]int
	for d, done := 0, false; !done; d++ {
		row := make([]int, d+1)
		for t := range row {
			x, k := 0, 2*t-d
			if t < d {
				x = reach[d-1][t]
			}
			if t > 0 && reach[d-1][t-1] >= x {
				x = reach[d-1][t-1] + 1
			}
			for x < n && x-k < m && a[n-1-x] == b[m-1-x+k] {
				x++
			}
			row[t] = x
			done = done || k == n-m && x >= n
		}
		reach = append(reach, row)
	}
	var steps strings.Builder
	for x, y, d := n, m, len(reach)-1; x+y > 0; {
		if x > 0 && y > 0 && a[n-x] == b[m-y] {
			steps.WriteByte('=')
			x, y = x-1, y-1
		} else if t := (d + x - y) / 2; t > 0 && reach[d-1][t-1] >= x-1 {
			steps.WriteByte('-')
			x, d = x-1, d-1
		} else {
			steps.WriteByte('+')
			y, d = y-1, d-1
		}
	}
	return steps.String()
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
