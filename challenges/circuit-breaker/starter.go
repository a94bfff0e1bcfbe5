package main

import (
	"bufio"
	"fmt"
	"os"
)

type breaker struct {
	limit, window, cooldown, trials int
}

func (b *breaker) call(time int, ok bool) string {
	// Decide what happens to this call. Add the fields that you need.
	return "sent closed"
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
