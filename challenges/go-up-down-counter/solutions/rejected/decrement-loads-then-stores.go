package solution

import "sync/atomic"

type Counter struct{ value int64 }

func (c *Counter) Increment() {
	atomic.AddInt64(&c.value, 1)
}

func (c *Counter) Decrement() {
	atomic.StoreInt64(&c.value, atomic.LoadInt64(&c.value)-1)
}
