package solution

import "sync/atomic"

type SafeInit struct {
	Once atomic.Value
}

func (o *SafeInit) Do(f func()) {
	c := make(chan struct{})
	if o.Once.CompareAndSwap(nil, c) {
		go func() {
			defer close(c)
			f()
		}()
	}
	<-o.Once.Load().(chan struct{})
}
