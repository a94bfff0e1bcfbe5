package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

type reading struct{ time, value int }

func watch(readings []reading, window, drop int) (alerts, total int) {
	wasLow := false
	var queue []reading
	for _, r := range readings {
		for len(queue) > 0 && queue[len(queue)-1].value <= r.value {
			queue = queue[:len(queue)-1]
		}
		queue = append(queue, r)
		for queue[0].time <= r.time-window {
			queue = queue[1:]
		}
		peak := queue[0].value
		low := peak-r.value >= drop
		if low && !wasLow {
			alerts++
		}
		wasLow = low
		total += peak
	}
	return
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Split(bufio.ScanWords)
	next := func() int {
		in.Scan()
		number, _ := strconv.Atoi(in.Text())
		return number
	}
	n, window, drop := next(), next(), next()
	readings := make([]reading, n)
	var last reading
	for i := range readings {
		last = reading{last.time + next(), last.value + next()}
		readings[i] = last
	}
	fmt.Println(watch(readings, window, drop))
}
