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
	var counter solution.Counter
	for count := range int(300) {
		whetstone.Equal(t, counter.Get(), count, "the first read")
		whetstone.Equal(t, counter.Get(), count, "the second read")
		counter.Increment()
	}
}

// Changing one counter leaves another alone.
func TestCountersAreIndependent(t *testing.T) {
	var first, second solution.Counter
	first.Increment()
	second.Increment()
	first.Increment()
	whetstone.Equal(t, [2]int{first.Get(), second.Get()}, [2]int{2, 1}, "the two counters")
}

// A zero value is ready even when several goroutines are the first to use it.
func TestFirstUseFromManyGoroutines(t *testing.T) {
	interleave.Force(t)
	for range 100 {
		var counter solution.Counter
		whetstone.Together(3, func(int) { counter.Increment() })
		whetstone.Equal(t, counter.Get(), 3, "the count")
	}
}

// An increment that keeps losing to other goroutines still counts in the end.
func TestHeavyContention(t *testing.T) {
	interleave.Force(t)
	var counter solution.Counter
	whetstone.Together(24, func(int) {
		for range 25 {
			counter.Increment()
		}
	})
	whetstone.Equal(t, counter.Get(), 600, "the count")
}

// Reading while others write is no data race, and loses no update.
func TestReadsAreSafeDuringWrites(t *testing.T) {
	interleave.Force(t)
	var counter solution.Counter
	var sum atomic.Int64
	whetstone.Together(4, func(index int) {
		var seen int
		for range 200 {
			if index%2 == 0 {
				counter.Increment()
			} else {
				seen += counter.Get()
			}
		}
		// A read whose result is unused could be compiled away.
		sum.Add(int64(seen))
	})
	whetstone.Equal(t, counter.Get(), 400, "the count")
}

// While others write, a reader never sees the count fall or pass the total.
func TestTheCountNeverGoesDown(t *testing.T) {
	interleave.Force(t)
	var counter solution.Counter
	var wrong atomic.Bool
	whetstone.Together(6, func(index int) {
		var last int
		for range 200 {
			if index%2 == 0 {
				counter.Increment()
				continue
			}
			now := counter.Get()
			if now < last || now > 600 {
				wrong.Store(true)
			}
			last = now
			runtime.Gosched()
		}
	})
	whetstone.Equal(t, wrong.Load(), false, "a reader saw an impossible count")
	whetstone.Equal(t, counter.Get(), 600, "the count")
}

// A goroutine that reads after its own increment sees it, whatever others are doing.
func TestAWriterSeesItsOwnUpdate(t *testing.T) {
	interleave.Force(t)
	var counter solution.Counter
	var missed atomic.Bool
	whetstone.Together(3, func(int) {
		for range 100 {
			before := counter.Get()
			counter.Increment()
			if counter.Get() <= before {
				missed.Store(true)
			}
		}
	})
	whetstone.Equal(t, missed.Load(), false, "an increment did not show")
}
