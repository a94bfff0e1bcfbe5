package main

import (
	"bufio"
	"fmt"
	"os"
	"time"
)

const layout = "2006-01-02 15:04"

func firings(after time.Time, count int, fields [5]string) (found []time.Time) {
	// Find the next firing times, if there are any.
	return found
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n, count int
	fmt.Fscan(in, &n)
	for range n {
		var date, clock string
		var f [5]string
		fmt.Fscan(in, &date, &clock, &count, &f[0], &f[1], &f[2], &f[3], &f[4])
		after, _ := time.Parse(layout, date+" "+clock)
		times := firings(after, count, f)
		if len(times) == 0 {
			fmt.Println("never")
		}
		for _, t := range times {
			fmt.Println(t.Format(layout))
		}
	}
}
