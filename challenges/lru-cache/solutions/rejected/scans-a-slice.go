package main

import (
	"bufio"
	"fmt"
	"os"
)

type entry struct{ key, value, expires int }

type cache struct {
	capacity, ttl int
	entries       []entry
}

func (c *cache) put(now, key, value int) {
	live := c.entries[:0]
	for _, e := range c.entries {
		if e.key != key && e.expires > now {
			live = append(live, e)
		}
	}
	if len(live) == c.capacity {
		live = live[1:]
	}
	c.entries = append(live, entry{key, value, now + c.ttl})
}

func (c *cache) get(now, key int) (value int, found bool) {
	for i, e := range c.entries {
		if e.key == key && e.expires > now {
			c.entries = append(append(c.entries[:i], c.entries[i+1:]...), e)
			return e.value, true
		}
	}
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
