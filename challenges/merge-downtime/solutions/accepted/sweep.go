package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
)

type outage struct{ start, end int }

func summarize(outages []outage) (count, total, longest int) {
	sort.Slice(outages, func(i, j int) bool { return outages[i].start < outages[j].start })
	for i := 0; i < len(outages); count++ {
		start, end := outages[i].start, outages[i].end
		for ; i < len(outages) && outages[i].start <= end; i++ {
			end = max(end, outages[i].end)
		}
		total += end - start
		longest = max(longest, end-start)
	}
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
