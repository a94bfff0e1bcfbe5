package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

type condition struct{ op, version string }

func best(versions []string, groups [][]condition) string {
	// Pick the version here.
	return "none"
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The counts.
	in.Scan()
	versions := strings.Fields(in.Text())
	for in.Scan() {
		var groups [][]condition
		for _, text := range strings.Split(in.Text(), "||") {
			var group []condition
			for _, word := range strings.Fields(text) {
				version := strings.TrimLeft(word, "<>=~^")
				group = append(group, condition{strings.TrimSuffix(word, version), version})
			}
			groups = append(groups, group)
		}
		fmt.Println(best(versions, groups))
	}
}
