package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"solution"
	"whetstone"
	"whetstone/interleave"
)

// With goroutines switched between your lock and atomic operations, one function runs.
func TestNoGapBetweenCheckingAndClaiming(t *testing.T) {
	interleave.Force(t)
	for round := range 300 {
		var once solution.SafeInit
		var runs atomic.Int32
		whetstone.Together(2+round%4, func(int) {
			once.Do(func() { runs.Add(1) })
		})
		whetstone.Equal(t, runs.Load(), 1, "functions that ran")
	}
}

// When many goroutines make the first call in parallel, one function runs.
func TestRacingCallsRunOneFunction(t *testing.T) {
	for range 20 {
		var once solution.SafeInit
		var runs atomic.Int32
		whetstone.Together(16, func(int) {
			once.Do(func() {
				runs.Add(1)
				runtime.Gosched()
			})
		})
		whetstone.Equal(t, runs.Load(), 1, "functions that ran")
	}
}

// Hundreds of later calls, from any goroutine, run nothing.
func TestLaterCallsRunNothing(t *testing.T) {
	var once solution.SafeInit
	var runs atomic.Int32
	count := func() { runs.Add(1) }
	once.Do(count)
	whetstone.Together(4, func(int) {
		for range 150 {
			once.Do(count)
		}
	})
	whetstone.Equal(t, runs.Load(), 1, "functions that ran")
}

// A call that arrives while the first function is still running does not run its own.
func TestALateCallDoesNotTakeOver(t *testing.T) {
	interleave.OneCore(t)
	var once solution.SafeInit
	var others atomic.Int32
	duringFirstCall(once.Do, func() {}, func() {
		once.Do(func() { others.Add(1) })
	})
	whetstone.Equal(t, others.Load(), 0, "later functions that ran")
}

// The call that runs a slow function returns only after it.
func TestTheFirstCallWaitsForItsFunction(t *testing.T) {
	interleave.OneCore(t)
	var once solution.SafeInit
	var finished atomic.Bool
	once.Do(func() {
		dawdle()
		finished.Store(true)
	})
	whetstone.Equal(t, finished.Load(), true, "the function had finished")
}

// A new instance runs its function, whatever earlier ones did, and does not reset them.
func TestANewInstanceStartsAfresh(t *testing.T) {
	instances := make([]solution.SafeInit, 3)
	runs := 0
	for range 2 {
		for index := range instances {
			instances[index].Do(func() { runs++ })
		}
	}
	whetstone.Equal(t, runs, 3, "functions that ran")
}

// A new instance runs its function even while another instance is busy with its own.
func TestABusyInstanceDoesNotSilenceAnother(t *testing.T) {
	interleave.OneCore(t)
	var busy, fresh solution.SafeInit
	var runs atomic.Int32
	duringFirstCall(busy.Do, func() {}, func() {
		fresh.Do(func() { runs.Add(1) })
	})
	whetstone.Equal(t, runs.Load(), 1, "functions that the new instance ran")
}

// Among racing calls, the one whose function runs returns after it.
func TestTheWinnerOfARaceWaitsForItsFunction(t *testing.T) {
	interleave.Force(t)
	for range 100 {
		var once solution.SafeInit
		var waited atomic.Int32
		whetstone.Together(4, func(int) {
			var finished atomic.Bool
			once.Do(func() {
				runtime.Gosched()
				finished.Store(true)
			})
			if finished.Load() {
				waited.Add(1)
			}
		})
		whetstone.Equal(t, waited.Load(), 1, "calls that returned after their own function")
	}
}
