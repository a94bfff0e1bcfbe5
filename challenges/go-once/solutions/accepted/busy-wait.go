package solution

import "sync/atomic"

type MyOnce struct {
	s int32
}

func (o *MyOnce) Do(f func()) {
	if atomic.CompareAndSwapInt32(&o.s, 0, 1) {
		f()
		atomic.StoreInt32(&o.s, 2)
	}
	for atomic.LoadInt32(&o.s) != 2 {
	}
}
