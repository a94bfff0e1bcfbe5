package solution_test

import (
	"testing"

	"solution"
	"whetstone"
)

// An empty list gives 0.
func TestNoNumbers(t *testing.T) {
	whetstone.Equal(t, solution.Total([]int{}), 0, "the total")
}
