package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// reach reports, for each count up to size, whether the pattern matches that many leading items.
func reach[T comparable](pattern []T, star T, size int, same func(T, int) bool) []bool {
	can := make([]bool, size+1)
	can[0] = true
	for _, token := range pattern {
		next := make([]bool, size+1)
		next[0] = can[0] && token == star
		for i := 0; i < size; i++ {
			if token == star {
				next[i+1] = can[i+1] || next[i]
			} else {
				next[i+1] = can[i] && same(token, i)
			}
		}
		can = next
	}
	return can
}

func nameMatches(part, name string) bool {
	return reach([]byte(part), '*', len(name), func(c byte, i int) bool { return c == '?' || c == name[i] })[len(name)]
}

func blame(rules, names []string) int {
	blamed := make([]int, len(names)+1)
	for index, rule := range rules {
		glob := strings.TrimSuffix(strings.TrimPrefix(rule, "!"), "/")
		if !strings.Contains(glob, "/") {
			glob = "**/" + glob
		}
		parts := strings.Split(strings.TrimPrefix(glob, "/"), "/")
		if parts[len(parts)-1] == "**" {
			parts = append(parts, "*")
		}
		hits := reach(parts, "**", len(names), func(part string, i int) bool { return nameMatches(part, names[i]) })
		for depth, hit := range hits {
			if hit && (depth < len(names) || !strings.HasSuffix(rule, "/")) {
				blamed[depth] = index + 1
			}
		}
	}
	for _, number := range blamed {
		if number > 0 && rules[number-1][0] != '!' {
			return number
		}
	}
	return 0
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n, q int
	fmt.Fscan(in, &n, &q)
	lines := make([]string, n+q)
	for i := range lines {
		fmt.Fscan(in, &lines[i])
	}
	for _, path := range lines[n:] {
		if number := blame(lines[:n], strings.Split(path, "/")); number > 0 {
			fmt.Println("ignored", number)
		} else {
			fmt.Println("kept")
		}
	}
}
