package solution

import "sync/atomic"

type SafeInit struct{ claimed int32 }

func (s *SafeInit) Do(f func()) {
	if atomic.LoadInt32(&s.claimed) == 0 {
		atomic.StoreInt32(&s.claimed, 1)
		f()
	}
}
