package solution_test

import (
	"sync/atomic"
	"testing"

	"solution"
	"whetstone"
	"whetstone/interleave"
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
	interleave.OneCore(t)
	var once solution.MyOnce
	var finished atomic.Bool
	var early atomic.Int32
	whetstone.Together(8, func(int) {
		once.Do(func() {
			dawdle()
			finished.Store(true)
		})
		if !finished.Load() {
			early.Add(1)
		}
	})
	whetstone.Equal(t, early.Load(), 0, "calls that returned while the function was still running")
}
