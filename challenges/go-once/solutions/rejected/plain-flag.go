package solution

type MyOnce struct {
	done bool
}

func (o *MyOnce) Do(f func()) {
	if !o.done {
		f()
		o.done = true
	}
}
