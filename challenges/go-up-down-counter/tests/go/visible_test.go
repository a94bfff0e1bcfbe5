package solution_test

import (
	"testing"

	"whetstone"
	"whetstone/interleave"
)

func TestTheOnlyFieldIsValue(t *testing.T) {
	counterAt(t, 0)
}

func TestCountsUpAndDown(t *testing.T) {
	counter, value := counterAt(t, 10)
	counter.Increment()
	counter.Increment()
	counter.Decrement()
	whetstone.Equal(t, value.Load(), 11, "from 10, after two up and one down")
}

func TestGoesBelowZero(t *testing.T) {
	counter, value := counterAt(t, 0)
	counter.Decrement()
	whetstone.Equal(t, value.Load(), -1, "from 0, after one down")
}

func TestNoUpdateIsLost(t *testing.T) {
	interleave.Force(t)
	counter, value := counterAt(t, 0)
	whetstone.Together(4, func(int) {
		for range 100 {
			counter.Increment()
			counter.Increment()
			counter.Decrement()
		}
	})
	whetstone.Equal(t, value.Load(), 400, "after 4 goroutines each went 200 up and 100 down")
}

func TestAHundredUpAndFiftyDown(t *testing.T) {
	interleave.OneCore(t)
	counter, value := counterAt(t, 0)
	whetstone.Together(150, func(index int) {
		step, times := func() { counter.Increment() }, 1000
		if index%3 == 0 {
			step, times = func() { counter.Decrement() }, 500
		}
		for range times {
			step()
		}
	})
	whetstone.Equal(t, value.Load(), 75_000, "after 100 × 1,000 up and 50 × 500 down")
}
