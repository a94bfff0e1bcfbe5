package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"solution"
	"whetstone"
)

// When many goroutines make the first call together, one function runs.
func TestRacingCallsRunOneFunction(t *testing.T) {
	for range 200 {
		var once solution.MyOnce
		var runs atomic.Int32
		whetstone.Together(8, func(int) {
			once.Do(func() {
				runs.Add(1)
				runtime.Gosched()
			})
		})
		whetstone.Equal(t, runs.Load(), 1, "functions that ran")
	}
}

// What the function wrote can be read safely after any call returns.
func TestCallersSeeWhatTheFunctionWrote(t *testing.T) {
	var once solution.MyOnce
	value := 0
	seen := make([]int, 16)
	whetstone.Together(len(seen), func(index int) {
		once.Do(func() { value = 42 })
		seen[index] = value
	})
	for _, got := range seen {
		whetstone.Equal(t, got, 42, "the value after Do")
	}
}

// Each MyOnce runs its own function, even from inside another's.
func TestInstancesAreIndependent(t *testing.T) {
	var outer, inner, later solution.MyOnce
	runs := 0
	outer.Do(func() {
		runs++
		inner.Do(func() { runs++ })
	})
	later.Do(func() { runs++ })
	whetstone.Equal(t, runs, 3, "functions that ran")
}
