package solution

import "sync"

var running sync.Mutex

type SafeInit struct {
	done bool
}

func (s *SafeInit) Do(f func()) {
	if !running.TryLock() {
		return
	}
	defer running.Unlock()
	if !s.done {
		s.done = true
		f()
	}
}
