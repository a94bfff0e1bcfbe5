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
	first := 0
	for i, r := range readings {
		for readings[first].time <= r.time-window {
			first++
		}
		peak := r.value
		for _, earlier := range readings[first:i] {
			peak = max(peak, earlier.value)
		}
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
