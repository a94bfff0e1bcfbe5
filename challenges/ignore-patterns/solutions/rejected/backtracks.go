package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func wildcard[T comparable](pattern, items []T, star T, same func(T, T) bool) bool {
	if len(pattern) == 0 {
		return len(items) == 0
	}
	if pattern[0] == star {
		return wildcard(pattern[1:], items, star, same) || len(items) > 0 && wildcard(pattern, items[1:], star, same)
	}
	return len(items) > 0 && same(pattern[0], items[0]) && wildcard(pattern[1:], items[1:], star, same)
}

func nameMatches(part, name string) bool {
	return wildcard([]byte(part), []byte(name), '*', func(a, b byte) bool { return a == '?' || a == b })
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
		for depth := range blamed {
			hit := wildcard(parts, names[:depth], "**", nameMatches)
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
