package solution

import "sync"
import "sync/atomic"

type MyOnce struct {
	m sync.Mutex
	s int32
}

func (o *MyOnce) Do(f func()) {
	if atomic.CompareAndSwapInt32(&o.s, 0, 1) {
		o.m.Lock()
		f()
		o.m.Unlock()
		return
	}
	o.m.Lock()
	o.m.Unlock()
}
