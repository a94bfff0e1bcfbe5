package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"sort"
)

func percentiles(latencies, wanted []float64) (values []float64) {
	sort.Float64s(latencies)
	for _, p := range wanted {
		whole, fraction := math.Modf(p / 100 * float64(len(latencies)-1))
		value := latencies[int(whole)]
		if fraction > 0 {
			value += fraction * (latencies[int(whole)+1] - value)
		}
		values = append(values, value)
	}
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
