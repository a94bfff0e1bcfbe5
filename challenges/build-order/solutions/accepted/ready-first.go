package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
	"strings"
)

func plan(needs map[string][]string) (built, cycle, blocked []string) {
	var ready []string
	waiting := map[string]int{}
	users := map[string][]string{}
	for name, dependencies := range needs {
		for _, dependency := range dependencies {
			if _, ours := needs[dependency]; ours {
				waiting[name]++
				users[dependency] = append(users[dependency], name)
			}
		}
		if waiting[name] == 0 {
			ready = append(ready, name)
		}
	}
	for len(ready) > 0 {
		sort.Strings(ready)
		name := ready[0]
		built, ready = append(built, name), ready[1:]
		for _, user := range users[name] {
			if waiting[user]--; waiting[user] == 0 {
				ready = append(ready, user)
			}
		}
	}
	for name := range needs {
		seen := map[string]bool{}
		if visit(users, name, seen); seen[name] {
			cycle = append(cycle, name)
		} else if waiting[name] > 0 {
			blocked = append(blocked, name)
		}
	}
	sort.Strings(cycle)
	sort.Strings(blocked)
	return built, cycle, blocked
}

func visit(edges map[string][]string, name string, seen map[string]bool) {
	for _, next := range edges[name] {
		if !seen[next] {
			seen[next] = true
			visit(edges, next, seen)
		}
	}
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
