package solution

import "sync/atomic"

type Counter struct {
	value int64
}

func (c *Counter) Increment() {
	atomic.AddInt64(&c.value, 1)
}

func (c *Counter) Decrement() {
	for {
		v := atomic.LoadInt64(&c.value)
		if atomic.CompareAndSwapInt64(&c.value, v, int64(int32(v)-1)) {
			return
		}
	}
}
