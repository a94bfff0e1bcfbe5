package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
	"time"
)

const layout = "2006-01-02 15:04"

func expand(field string, low, high int) (allowed [60]bool) {
	for _, item := range strings.Split(field, ",") {
		span, every, _ := strings.Cut(item, "/")
		from, to, step := low, high, 1
		if n, _ := fmt.Sscanf(span, "%d-%d", &from, &to); n == 1 {
			to = from
		}
		fmt.Sscan(every, &step)
		for value := from; value <= to; value += step {
			allowed[value] = true
		}
	}
	return
}

func firings(after time.Time, count int, fields [5]string) (found []time.Time) {
	minutes, hours := expand(fields[0], 0, 59), expand(fields[1], 0, 23)
	days, months, weekdays := expand(fields[2], 1, 31), expand(fields[3], 1, 12), expand(fields[4], 0, 7)
	weekdays[0] = weekdays[0] || weekdays[7]
	either := fields[2] != "*" && fields[4] != "*"
	for t, end := after.Add(time.Minute), after.AddDate(30, 0, 0); len(found) < count && t.Before(end); {
		day, weekday := days[t.Day()], weekdays[t.Weekday()]
		if !months[t.Month()] || !(day && weekday || either && (day || weekday)) {
			t = time.Date(t.Year(), t.Month(), t.Day()+1, 0, 0, 0, 0, time.UTC)
			continue
		}
		if hours[t.Hour()] && minutes[t.Minute()] {
			found = append(found, t)
		}
		t = t.Add(time.Minute)
	}
	return found
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n, count int
	fmt.Fscan(in, &n)
	for range n {
		var date, clock string
		var f [5]string
		fmt.Fscan(in, &date, &clock, &count, &f[0], &f[1], &f[2], &f[3], &f[4])
		after, _ := time.Parse(layout, date+" "+clock)
		times := firings(after, count, f)
		if len(times) == 0 {
			fmt.Println("never")
		}
		for _, t := range times {
			fmt.Println(t.Format(layout))
		}
	}
}
