package solution_test

import (
	"testing"

	"solution"
	"whetstone"
	"whetstone/interleave"
)

func TestCountsFromZero(t *testing.T) {
	var counter solution.ConcurrentCounter
	whetstone.Equal[int64](t, counter.Value(), 0, "a new counter")
	counter.Increment()
	counter.Increment()
	whetstone.Equal(t, counter.Value(), 2, "after two increments")
}

func TestNoUpdateIsLost(t *testing.T) {
	interleave.Force(t)
	var counter solution.ConcurrentCounter
	whetstone.Together(4, func(int) {
		for range 100 {
			counter.Increment()
		}
	})
	whetstone.Equal(t, counter.Value(), 400, "after 4 goroutines made 100 increments each")
}

func TestAHundredGoroutines(t *testing.T) {
	interleave.OneCore(t)
	var counter solution.ConcurrentCounter
	whetstone.Together(100, func(int) {
		for range 1000 {
			counter.Increment()
		}
	})
	whetstone.Equal(t, counter.Value(), 100_000, "after 100 goroutines made 1,000 increments each")
}
