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
	fullAt := map[string]int64{}
	for ; n > 0; n-- {
		var time, cost int64
		var client string
		fmt.Fscan(in, &time, &client, &cost)
		due := fullAt[client]
		if due < time {
			due = time
		}
		due += cost * interval
		spare := capacity*interval - (due - time)
		switch {
		case cost > capacity:
			fmt.Fprintln(out, "never")
		case spare < 0:
			fmt.Fprintln(out, "wait", -spare)
		default:
			fullAt[client] = due
			fmt.Fprintln(out, "allow", spare/interval)
		}
	}
}
