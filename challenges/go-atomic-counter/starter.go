package solution

type ConcurrentCounter struct {
}

func (c *ConcurrentCounter) Increment() {
}

func (c *ConcurrentCounter) Value() int64 {
	return 0
}
