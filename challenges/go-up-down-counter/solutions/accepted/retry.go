package stock

import lockfree "sync/atomic"

type Counter struct{ value int64 }

func shift(cell *int64, change int64) {
	for {
		old := lockfree.LoadInt64(cell)
		if lockfree.CompareAndSwapInt64(cell, old, old+change) {
			return
		}
	}
}

func (c *Counter) Increment() { shift(&c.value, 1) }
func (c *Counter) Decrement() { shift(&c.value, -1) }
