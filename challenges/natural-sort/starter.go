package main

import (
	"bufio"
	"fmt"
	"os"
)

func naturalSort(names []string) {
	// Sort the names in place.
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n int
	fmt.Fscan(in, &n)
	names := make([]string, n)
	for i := range names {
		fmt.Fscan(in, &names[i])
	}
	naturalSort(names)
	for _, name := range names {
		fmt.Println(name)
	}
}
