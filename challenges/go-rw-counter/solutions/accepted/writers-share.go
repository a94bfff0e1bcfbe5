package solution

import . "sync"
import "sync/atomic"

type Counter struct {
	m rw
	n atomic.Int64
}

func (c *Counter) Increment() {
	c.m.RLock()
	c.n.Add(1)
	c.m.RUnlock()
}

func (c *Counter) Get() int {
	c.m.Lock()
	defer c.m.Unlock()
	return int(c.n.Load())
}

type rw = RWMutex
