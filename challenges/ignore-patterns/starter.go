package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func blame(rules, names []string) int {
	// Return the number of the rule to blame, or 0 if the file is kept.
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
