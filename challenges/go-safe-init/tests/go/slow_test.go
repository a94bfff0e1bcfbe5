package solution_test

import (
	"time"

	"whetstone"
)

// Many short sleeps, so that other goroutines get their turns however busy the machine is.
func dawdle() {
	for range 10 {
		time.Sleep(time.Millisecond)
	}
}

// Makes a slow first call to do, which ends with finish, and runs late on several goroutines in the middle of it.
func duringFirstCall(do func(func()), finish, late func()) {
	started := make(chan struct{}, 1)
	whetstone.Together(5, func(index int) {
		if index > 0 {
			started <- <-started
			late()
			return
		}
		do(func() {
			started <- struct{}{}
			dawdle()
			finish()
		})
	})
}
