package solution

import "sync"

type Counter struct {
	mu    sync.RWMutex
	count int
}

func (c *Counter) Increment() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.count++
}

func (c *Counter) Get() int {
	// RLock would do here.
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.count
}
