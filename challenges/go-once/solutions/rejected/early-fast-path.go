package solution

import (
	"sync"
	"sync/atomic"
)

type MyOnce struct {
	mu   sync.Mutex
	done atomic.Bool
}

func (o *MyOnce) Do(f func()) {
	if o.done.Load() {
		return
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.done.Swap(true) {
		f()
	}
}
