package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func plan(needs map[string][]string) (built, cycle, blocked []string) {
	// Fill the three lists here.
	return built, cycle, blocked
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count of packages.
	needs := map[string][]string{}
	for in.Scan() {
		words := strings.Fields(in.Text())
		needs[words[0]] = words[1:]
	}
	built, cycle, blocked := plan(needs)
	fmt.Println("build:", strings.Join(built, " "))
	fmt.Println("cycle:", strings.Join(cycle, " "))
	fmt.Println("blocked:", strings.Join(blocked, " "))
}
