package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"whetstone"
	"whetstone/interleave"
)

// No increment is lost under heavy contention, from below zero to above.
func TestRacingIncrements(t *testing.T) {
	interleave.Force(t)
	counter, value := counterAt(t, -300)
	whetstone.Together(24, func(int) {
		for range 25 {
			counter.Increment()
		}
	})
	whetstone.Equal(t, value.Load(), 300, "value")
}

// No decrement is lost under heavy contention, from above zero to below.
func TestRacingDecrements(t *testing.T) {
	interleave.Force(t)
	counter, value := counterAt(t, 300)
	whetstone.Together(24, func(int) {
		for range 25 {
			counter.Decrement()
		}
	})
	whetstone.Equal(t, value.Load(), -300, "value")
}

// Both methods work from whatever was last stored in value, of any size or sign.
func TestWorksFromAnyValue(t *testing.T) {
	counter, value := counterAt(t, 0)
	for _, start := range []int64{-1, 0, 1, -7, 1<<31 - 1, -1 << 31, 1 << 60, -1 << 60} {
		value.Store(start)
		counter.Increment()
		whetstone.Equal(t, value.Load(), start+1, "after one up")
		value.Store(start)
		counter.Decrement()
		whetstone.Equal(t, value.Load(), start-1, "after one down")
	}
}

// Changing one counter leaves another alone.
func TestCountersAreIndependent(t *testing.T) {
	first, firstValue := counterAt(t, 5)
	second, secondValue := counterAt(t, 50)
	first.Increment()
	second.Decrement()
	whetstone.Equal(t, [2]int64{firstValue.Load(), secondValue.Load()}, [2]int64{6, 49}, "the two counters")
}

// An atomic read of value during updates is no data race, and sees only real counts.
func TestValueCanBeReadDuringUpdates(t *testing.T) {
	interleave.Force(t)
	counter, value := counterAt(t, 1000)
	var wrong atomic.Bool
	whetstone.Together(3, func(index int) {
		for range 200 {
			if index > 0 {
				counter.Increment()
				counter.Decrement()
			} else if now := value.Load(); now < 1000 || now > 1002 {
				wrong.Store(true)
			}
			runtime.Gosched()
		}
	})
	whetstone.Equal(t, wrong.Load(), false, "a reader saw an impossible count")
}
