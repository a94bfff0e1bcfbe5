package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"
	"time"

	"solution"
	"whetstone"
)

func TestOnlyTheFirstFunctionRuns(t *testing.T) {
	var once solution.MyOnce
	ran := ""
	once.Do(func() { ran += "first" })
	once.Do(func() { ran += "second" })
	once.Do(func() { ran += "third" })
	whetstone.Equal(t, ran, "first", "the functions that ran")
}

func TestEveryCallWaitsForTheFunction(t *testing.T) {
	const callers = 8
	var once solution.MyOnce
	var finished atomic.Bool
	var arrived, early atomic.Int32
	whetstone.Together(callers, func(int) {
		arrived.Add(1)
		once.Do(func() {
			for arrived.Load() < callers {
				runtime.Gosched()
			}
			for range 20 {
				time.Sleep(time.Millisecond)
			}
			finished.Store(true)
		})
		if !finished.Load() {
			early.Add(1)
		}
	})
	whetstone.Equal(t, int(early.Load()), 0, "calls that returned while the function was still running")
}
