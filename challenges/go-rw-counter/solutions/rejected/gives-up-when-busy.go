package solution

import "sync"

type Counter struct {
	sync.RWMutex
	n int
}

func (c *Counter) Increment() {
	if c.TryLock() {
		c.n++
		c.Unlock()
	}
}

func (c *Counter) Get() int {
	c.RLock()
	defer c.RUnlock()
	return c.n
}
