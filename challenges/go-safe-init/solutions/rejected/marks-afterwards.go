package solution

import "sync/atomic"

type SafeInit struct{ done atomic.Bool }

func (s *SafeInit) Do(f func()) {
	if !s.done.Load() {
		f()
		s.done.Store(true)
	}
}
