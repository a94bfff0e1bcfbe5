package solution

type Counter struct {
	value int64
}

func (c *Counter) Increment() {
}

func (c *Counter) Decrement() {
}
