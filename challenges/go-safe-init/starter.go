package solution

type SafeInit struct {
}

func (s *SafeInit) Do(f func()) {
}
