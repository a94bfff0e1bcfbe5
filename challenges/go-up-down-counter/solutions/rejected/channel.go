package solution

import "sync/atomic"

var turn = make(chan bool, 1)

type Counter struct{ value int64 }

func (c *Counter) Increment() {
	turn <- true
	atomic.AddInt64(&c.value, 1)
	<-turn
}

func (c *Counter) Decrement() {
	atomic.AddInt64(&c.value, -1)
}
