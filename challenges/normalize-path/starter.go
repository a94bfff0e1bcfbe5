package main

import (
	"bufio"
	"fmt"
	"os"
)

func tidy(path string) string {
	// Tidy the path here.
	return path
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
