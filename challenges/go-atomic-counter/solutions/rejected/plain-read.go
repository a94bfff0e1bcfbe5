package solution

import "sync/atomic"

type ConcurrentCounter struct{ count int64 }

func (c *ConcurrentCounter) Increment() {
	atomic.AddInt64(&c.count, 1)
}

func (c *ConcurrentCounter) Value() int64 {
	return c.count
}
