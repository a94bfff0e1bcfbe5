package main

import (
	"bufio"
	"fmt"
	"os"
)

type breaker struct {
	limit, window, cooldown, trials int
	wait, until, trialsLeft         int
	failures                        []int
}

func (b *breaker) call(time int, ok bool) string {
	if time < b.until {
		return "blocked open"
	}
	switch probing := b.trialsLeft > 0; {
	case ok && probing:
		b.trialsLeft--
		if b.trialsLeft > 0 {
			return "sent half-open"
		}
	case probing:
		if b.wait < 8*b.cooldown {
			b.wait *= 2
		}
		return b.open(time)
	case !ok:
		b.failures = append(b.failures, time)
		if first := len(b.failures) - b.limit; first >= 0 && b.failures[first] > time-b.window {
			b.wait = b.cooldown
			return b.open(time)
		}
	}
	return "sent closed"
}

func (b *breaker) open(time int) string {
	b.until, b.trialsLeft, b.failures = time+b.wait, b.trials, nil
	return "sent open"
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var b breaker
	var n int
	fmt.Fscan(in, &b.limit, &b.window, &b.cooldown, &b.trials, &n)
	for ; n > 0; n-- {
		var time int
		var result string
		fmt.Fscan(in, &time, &result)
		fmt.Println(b.call(time, result == "ok"))
	}
}
