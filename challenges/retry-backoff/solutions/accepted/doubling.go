package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

// after is the Retry-After in seconds, or 0.
type reply struct{ status, after int }

func run(base, limit, deadline int, replies []reply) (ending string, times []int) {
	now, backoff := 0, base
	for _, r := range replies {
		if now > deadline {
			break
		}
		times = append(times, now)
		if r.status/100 == 2 {
			return "ok", times
		}
		if r.status != 429 && r.status/100 != 5 {
			return "failed", times
		}
		if backoff > limit {
			backoff = limit
		}
		if r.after*1000 > backoff {
			now += r.after * 1000
		} else {
			now += backoff
		}
		backoff *= 2
	}
	return "timeout", times
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count of calls.
	for in.Scan() {
		var base, limit, deadline int
		fmt.Sscan(in.Text(), &base, &limit, &deadline)
		var replies []reply
		for _, word := range strings.Fields(in.Text())[3:] {
			var r reply
			fmt.Sscanf(word, "%d:%d", &r.status, &r.after)
			replies = append(replies, r)
		}
		ending, times := run(base, limit, deadline, replies)
		fmt.Println(ending, strings.Trim(fmt.Sprint(times), "[]"))
	}
}
