package solution

import (
	"sync"
	"sync/atomic"
)

var guard sync.Mutex

type ConcurrentCounter struct{ count atomic.Int64 }

func (c *ConcurrentCounter) Increment() {
	guard.Lock()
	defer guard.Unlock()
	c.count.Store(c.count.Load() + 1)
}

func (c *ConcurrentCounter) Value() int64 {
	return c.count.Load()
}
