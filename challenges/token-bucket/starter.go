package main

import (
	"bufio"
	"fmt"
	"os"
)

func main() {
	in := bufio.NewReader(os.Stdin)
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	var capacity, interval, n int64
	fmt.Fscan(in, &capacity, &interval, &n)
	for ; n > 0; n-- {
		var time, cost int64
		var client string
		fmt.Fscan(in, &time, &client, &cost)
		// Decide on the request here.
		fmt.Fprintln(out, "never")
	}
}
