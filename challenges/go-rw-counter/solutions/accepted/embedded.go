package main

import locks "sync"

type Counter struct {
	locks.RWMutex
	likes uint64
}

func holding(lock, unlock func(), action func()) {
	lock()
	defer unlock()
	action()
}

func (c *Counter) Increment() {
	holding(c.Lock, c.Unlock, func() { c.likes++ })
}

func (c *Counter) Get() (likes int) {
	holding(c.RLock, c.RUnlock, func() { likes = int(c.likes) })
	return
}

func main() {
	println(new(Counter).Get())
}
