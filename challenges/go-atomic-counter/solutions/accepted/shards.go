package solution

import . "sync/atomic"

type ConcurrentCounter struct {
	s    [4]Uint64
	next Uint32
}

func (c *ConcurrentCounter) Increment() {
	c.s[c.next.Add(1)%4].Add(1)
}

func (c *ConcurrentCounter) Value() int64 {
	var t uint64
	for i := range c.s {
		t += c.s[i].Load()
	}
	return int64(t)
}
