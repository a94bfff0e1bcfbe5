package main

import (
	"bufio"
	"fmt"
	"os"
)

type outage struct{ start, end int }

func summarize(outages []outage) (count, total, longest int) {
	// Your code goes here.
	return
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n int
	fmt.Fscan(in, &n)
	outages := make([]outage, n)
	for i := range outages {
		fmt.Fscan(in, &outages[i].start, &outages[i].end)
	}
	fmt.Println(summarize(outages))
}
