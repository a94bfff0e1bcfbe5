package main

import (
	"bufio"
	"fmt"
	"os"
	"slices"
	"strings"
)

func split(total int, weights []int) []int {
	shares := make([]int, len(weights))
	whole, left := 0, total
	for _, weight := range weights {
		whole += weight
	}
	lost := make([]int, len(weights))
	for i, weight := range weights {
		shares[i], lost[i] = total*weight/whole, total*weight%whole
		left -= shares[i]
	}
	for range left {
		i := slices.Index(lost, slices.Max(lost))
		shares[i]++
		lost[i] = -1
	}
	return shares
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var bills, total, n int
	fmt.Fscan(in, &bills)
	for range bills {
		fmt.Fscan(in, &total, &n)
		weights := make([]int, n)
		for i := range weights {
			fmt.Fscan(in, &weights[i])
		}
		fmt.Println(strings.Trim(fmt.Sprint(split(total, weights)), "[]"))
	}
}
