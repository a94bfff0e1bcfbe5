package main

import . "sync/atomic"

// No sync.Mutex and no chan: a flag guards the count.
type ConcurrentCounter struct {
	busy  uint32
	count int64
}

func (c *ConcurrentCounter) add(amount int64) int64 {
	for !CompareAndSwapUint32(&c.busy, 0, 1) {
	}
	defer StoreUint32(&c.busy, 0)
	c.count += amount
	return c.count
}

func (c *ConcurrentCounter) Increment()   { c.add(1) }
func (c *ConcurrentCounter) Value() int64 { return c.add(0) }

func main() {
	println(new(ConcurrentCounter).Value())
}
