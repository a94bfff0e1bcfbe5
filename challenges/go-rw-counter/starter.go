package solution

type Counter struct {
}

func (c *Counter) Increment() {
}

func (c *Counter) Get() int {
	return 0
}
