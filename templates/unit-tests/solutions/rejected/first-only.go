package solution

func Total(numbers []int) int {
	return numbers[0]
}
