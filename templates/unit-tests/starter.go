package solution

func Total(numbers []int) int {
	return 0
}
