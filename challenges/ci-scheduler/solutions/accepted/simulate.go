package main

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
)

type job struct {
	name     string
	duration int
	needs    []string
}

func schedule(jobs []job, runners int) {
	users := map[string][]job{}
	for _, j := range jobs {
		for _, need := range j.needs {
			users[need] = append(users[need], j)
		}
	}
	priority, open, cycle := map[string]int{}, map[string]bool{}, false
	var rank func(job) int
	rank = func(j job) int {
		cycle = cycle || open[j.name]
		if cycle || priority[j.name] > 0 {
			return priority[j.name]
		}
		open[j.name] = true
		best := 0
		for _, user := range users[j.name] {
			best = max(best, rank(user))
		}
		open[j.name], priority[j.name] = false, j.duration+best
		return priority[j.name]
	}
	for _, j := range jobs {
		rank(j)
	}
	if cycle {
		fmt.Println("cycle")
		return
	}
	slices.SortFunc(jobs, func(a, b job) int {
		return cmp.Or(priority[b.name]-priority[a.name], cmp.Compare(a.name, b.name))
	})
	ends, freeAt := map[string]int{}, make([]int, runners)
	for now := 0; len(ends) < len(jobs); {
		pending := func(name string) bool { return ends[name] == 0 || ends[name] > now }
		for _, j := range jobs {
			runner := slices.IndexFunc(freeAt, func(end int) bool { return end <= now })
			if runner >= 0 && ends[j.name] == 0 && !slices.ContainsFunc(j.needs, pending) {
				fmt.Println(now, runner+1, j.name)
				ends[j.name], freeAt[runner] = now+j.duration, now+j.duration
			}
		}
		next := slices.Max(freeAt)
		for _, end := range freeAt {
			if end > now {
				next = min(next, end)
			}
		}
		now = next
	}
	fmt.Println("total", slices.Max(freeAt))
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
