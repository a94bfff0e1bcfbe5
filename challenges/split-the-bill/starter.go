package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func split(total int, weights []int) []int {
	shares := make([]int, len(weights))
	// Your code goes here.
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
