package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func tidy(path string) string {
	var names []string
	ups := 0
	for _, part := range strings.Split(path, "/") {
		switch {
		case part == "" || part == ".":
		case part != "..":
			names = append(names, part)
		case len(names) > 0:
			names = names[:len(names)-1]
		default:
			ups++
		}
	}
	rest := strings.Join(names, "/")
	if path[0] == '/' {
		return "/" + rest
	}
	if ups == 0 && rest == "" {
		return "."
	}
	return strings.TrimSuffix(strings.Repeat("../", ups)+rest, "/")
}

func main() {
	in := bufio.NewReader(os.Stdin)
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	var n int
	for fmt.Fscan(in, &n); n > 0; n-- {
		var path string
		fmt.Fscan(in, &path)
		fmt.Fprintln(out, tidy(path))
	}
}
