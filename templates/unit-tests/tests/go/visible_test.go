package solution_test

import (
	"testing"

	"solution"
	"whetstone"
)

func TestThreeNumbers(t *testing.T) {
	whetstone.Equal(t, solution.Total([]int{1, 2, 3}), 6, "the total")
}
