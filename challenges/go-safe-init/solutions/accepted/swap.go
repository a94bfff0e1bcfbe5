import "sync/atomic"

type SafeInit struct{ claimed atomic.Bool }

func (s *SafeInit) Do(f func()) {
	if !s.claimed.Swap(true) {
		f()
	}
}
