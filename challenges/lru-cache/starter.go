package main

import (
	"bufio"
	"fmt"
	"os"
)

type cache struct {
	capacity, ttl int
	// Add your own fields here.
}

func (c *cache) put(now, key, value int) {
	// Store the value here.
}

func (c *cache) get(now, key int) (value int, found bool) {
	// Look the key up here.
	return 0, false
}

func main() {
	in := bufio.NewReader(os.Stdin)
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	c := &cache{}
	var n, now int
	for fmt.Fscan(in, &c.capacity, &c.ttl, &n); n > 0; n-- {
		var command string
		var first, last, value, hits, sum int
		fmt.Fscan(in, &command, &first)
		switch command {
		case "wait":
			now += first
		case "put":
			fmt.Fscan(in, &last, &value)
			for key := first; key <= last; key++ {
				c.put(now, key, value)
				now++
			}
		case "get":
			fmt.Fscan(in, &last)
			for key := first; key <= last; key++ {
				if value, found := c.get(now, key); found {
					hits++
					sum += value
				}
				now++
			}
			fmt.Fprintln(out, hits, sum)
		}
	}
}
