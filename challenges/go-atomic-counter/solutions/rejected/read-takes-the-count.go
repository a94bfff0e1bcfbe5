package solution

import "sync/atomic"

type ConcurrentCounter struct {
	n atomic.Int64
}

func (c *ConcurrentCounter) Increment() {
	c.n.Add(1)
}

func (c *ConcurrentCounter) Value() int64 {
	v := c.n.Swap(0)
	c.n.Add(v)
	return v
}
