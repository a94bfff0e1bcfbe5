package solution

import "sync"

type MyOnce struct {
	mu   sync.Mutex
	done bool
}

func (o *MyOnce) Do(f func()) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.done {
		f()
		o.done = true
	}
}
