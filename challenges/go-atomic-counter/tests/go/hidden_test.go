package solution_test

import (
	"runtime"
	"sync/atomic"
	"testing"

	"solution"
	"whetstone"
	"whetstone/interleave"
)

// Each increment shows at once, and reading changes nothing.
func TestEachIncrementShowsAtOnce(t *testing.T) {
	var counter solution.ConcurrentCounter
	for count := range int64(300) {
		whetstone.Equal(t, counter.Value(), count, "the first read")
		whetstone.Equal(t, counter.Value(), count, "the second read")
		counter.Increment()
	}
}

// Changing one counter leaves another alone.
func TestCountersAreIndependent(t *testing.T) {
	var first, second solution.ConcurrentCounter
	first.Increment()
	second.Increment()
	first.Increment()
	whetstone.Equal(t, [2]int64{first.Value(), second.Value()}, [2]int64{2, 1}, "the two counters")
}

// A zero value is ready even when several goroutines are the first to use it.
func TestFirstUseFromManyGoroutines(t *testing.T) {
	interleave.Force(t)
	for range 100 {
		var counter solution.ConcurrentCounter
		whetstone.Together(3, func(int) { counter.Increment() })
		whetstone.Equal(t, counter.Value(), 3, "the count")
	}
}

// An increment that keeps losing to other goroutines still counts in the end.
func TestHeavyContention(t *testing.T) {
	interleave.Force(t)
	var counter solution.ConcurrentCounter
	whetstone.Together(24, func(int) {
		for range 25 {
			counter.Increment()
		}
	})
	whetstone.Equal(t, counter.Value(), 600, "the count")
}

// Reading while others write is no data race, and loses no update.
func TestReadsAreSafeDuringWrites(t *testing.T) {
	var counter solution.ConcurrentCounter
	var sum atomic.Int64
	whetstone.Together(4, func(index int) {
		var seen int64
		for range 200 {
			if index%2 == 0 {
				counter.Increment()
			} else {
				seen += counter.Value()
			}
		}
		// A read whose result is unused could be compiled away.
		sum.Add(int64(seen))
	})
	whetstone.Equal(t, counter.Value(), 400, "the count")
}

// While others write, a reader never sees the count fall or pass the total.
func TestTheCountNeverGoesDown(t *testing.T) {
	interleave.Force(t)
	var counter solution.ConcurrentCounter
	var wrong atomic.Bool
	whetstone.Together(6, func(index int) {
		var last int64
		for range 200 {
			if index%2 == 0 {
				counter.Increment()
				continue
			}
			now := counter.Value()
			if now < last || now > 600 {
				wrong.Store(true)
			}
			last = now
			runtime.Gosched()
		}
	})
	whetstone.Equal(t, wrong.Load(), false, "a reader saw an impossible count")
	whetstone.Equal(t, counter.Value(), 600, "the count")
}

// A goroutine that reads after its own increment sees it, whatever others are doing.
func TestAWriterSeesItsOwnUpdate(t *testing.T) {
	interleave.Force(t)
	var counter solution.ConcurrentCounter
	var missed atomic.Bool
	whetstone.Together(3, func(int) {
		for range 100 {
			before := counter.Value()
			counter.Increment()
			if counter.Value() <= before {
				missed.Store(true)
			}
		}
	})
	whetstone.Equal(t, missed.Load(), false, "an increment did not show")
}
