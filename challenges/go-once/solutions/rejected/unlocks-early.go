package solution

import "sync"

type MyOnce struct {
	mu   sync.Mutex
	done bool
}

func (o *MyOnce) Do(f func()) {
	o.mu.Lock()
	first := !o.done
	o.done = true
	o.mu.Unlock()
	if first {
		f()
	}
}
