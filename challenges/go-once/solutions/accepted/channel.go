package main

import (
	"fmt"
	"sync/atomic"
)

// Unlike sync.Once, this parks later callers on a channel.
type MyOnce struct {
	gate atomic.Pointer[chan struct{}]
}

func (o *MyOnce) Do(f func()) {
	mine := make(chan struct{})
	if o.gate.CompareAndSwap(nil, &mine) {
		f()
		close(mine)
	}
	<-*o.gate.Load()
}

func main() {
	var once MyOnce
	once.Do(func() { fmt.Println("no sync.Once here") })
}
