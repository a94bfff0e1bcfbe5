package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"solution"
	"whetstone"
	"whetstone/interleave"
)

func TestOnlyOneFunctionRuns(t *testing.T) {
	interleave.OneCore(t)
	var warm solution.SafeInit
	ran := ""
	warm.Do(func() { ran += "first" })
	warm.Do(func() { ran += "second" })
	whetstone.Equal(t, ran, "first", "the functions that ran")
}

func TestOneOfManyRacingCallsRuns(t *testing.T) {
	interleave.Force(t)
	for range 50 {
		var warm solution.SafeInit
		var runs atomic.Int32
		whetstone.Together(8, func(int) {
			warm.Do(func() {
				runs.Add(1)
				runtime.Gosched()
			})
		})
		whetstone.Equal(t, runs.Load(), 1, "functions that ran when 8 goroutines called Do together")
	}
}
