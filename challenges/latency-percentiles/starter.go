package main

import (
	"bufio"
	"fmt"
	"os"
)

func percentiles(latencies, wanted []float64) (values []float64) {
	// Return the value of each wanted percentile.
	return values
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n, q int
	fmt.Fscan(in, &n, &q)
	numbers := make([]float64, n+q)
	for i := range numbers {
		fmt.Fscan(in, &numbers[i])
	}
	for _, value := range percentiles(numbers[:n], numbers[n:]) {
		fmt.Printf("%.6f\n", value)
	}
}
