package solution

import "sync/atomic"

type Counter struct{ value atomic.Int64 }

func (c *Counter) Increment() {
	c.value.Add(1)
}

func (c *Counter) Decrement() {
	c.value.Add(-1)
}
