package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

type job struct {
	name     string
	duration int
	needs    []string
}

func schedule(jobs []job, runners int) {
	// Print the schedule, or "cycle".
	fmt.Println("total", 0)
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan()
	runners, _ := strconv.Atoi(strings.Fields(in.Text())[1])
	var jobs []job
	for in.Scan() {
		words := strings.Fields(in.Text())
		duration, _ := strconv.Atoi(words[1])
		jobs = append(jobs, job{words[0], duration, words[2:]})
	}
	schedule(jobs, runners)
}
