package main

import (
	"bufio"
	"container/list"
	"fmt"
	"os"
)

type entry struct {
	value, expires int
	used, written  *list.Element
}

type cache struct {
	capacity, ttl int
	entries       map[int]*entry
	used, written list.List
}

func (c *cache) remove(key int) {
	if e := c.entries[key]; e != nil {
		c.used.Remove(e.used)
		c.written.Remove(e.written)
		delete(c.entries, key)
	}
}

func (c *cache) put(now, key, value int) {
	c.remove(key)
	if len(c.entries) == c.capacity {
		victim := c.written.Front().Value.(int)
		if c.entries[victim].expires > now {
			victim = c.used.Front().Value.(int)
		}
		c.remove(victim)
	}
	c.entries[key] = &entry{value, now + c.ttl, c.used.PushBack(key), c.written.PushBack(key)}
}

func (c *cache) get(now, key int) (value int, found bool) {
	if e := c.entries[key]; e != nil && e.expires > now {
		c.used.MoveToBack(e.used)
		return e.value, true
	}
	return 0, false
}

func main() {
	in := bufio.NewReader(os.Stdin)
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	c := &cache{entries: map[int]*entry{}}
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
