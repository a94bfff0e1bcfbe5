package main

import (
	"fmt"
	"sync"
)

// Once is not sync.Once.
type Once struct {
	sync.Mutex
	done bool
}

type SafeInit struct{ Once }

func (o *Once) Do(f func()) {
	fmt.Println("Do was called")
	o.Lock()
	defer o.Unlock()
	if !o.done {
		o.done = true
		f()
	}
}

func dawdle() {}

func main() {
	new(SafeInit).Do(dawdle)
}
