package solution

import "sync"

type MyOnce struct {
	mu   sync.Mutex
	done bool
}

func (o *MyOnce) Do(f func()) {
	o.mu.Lock()
	if o.done {
		return
	}
	f()
	o.done = true
	o.mu.Unlock()
}
