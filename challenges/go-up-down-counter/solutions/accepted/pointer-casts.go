package solution

import "sync/atomic"
import "unsafe"

type Counter struct {
	value int64
}

func (c *Counter) Increment() {
	(*atomic.Int64)(unsafe.Pointer(c)).Add(1)
}

func (c *Counter) Decrement() {
	atomic.AddUint64((*uint64)(unsafe.Pointer(&c.value)), ^uint64(0))
}
