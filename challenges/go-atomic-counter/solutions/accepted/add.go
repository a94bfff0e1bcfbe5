package solution

import "sync/atomic"

type ConcurrentCounter struct{ count atomic.Int64 }

func (c *ConcurrentCounter) Increment() {
	c.count.Add(1)
}

func (c *ConcurrentCounter) Value() int64 {
	return c.count.Load()
}
