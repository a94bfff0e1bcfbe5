package solution

import "sync/atomic"

type ConcurrentCounter struct{ count atomic.Int64 }

func (c *ConcurrentCounter) Increment() {
	old := c.count.Load()
	c.count.CompareAndSwap(old, old+1)
}

func (c *ConcurrentCounter) Value() int64 {
	return c.count.Load()
}
