package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

type meeting struct{ start, end int }

func assign(meetings []meeting) []int {
	rooms := make([]int, len(meetings))
	// Fill in the room of each meeting, in input order.
	return rooms
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Split(bufio.ScanWords)
	next := func() int {
		in.Scan()
		number, _ := strconv.Atoi(in.Text())
		return number
	}
	meetings := make([]meeting, next())
	for i := range meetings {
		meetings[i] = meeting{next(), next()}
	}
	rooms, used := assign(meetings), 0
	for _, room := range rooms {
		if room > used {
			used = room
		}
	}
	fmt.Println(used)
	for i, room := range rooms {
		if i >= len(rooms)-20 {
			fmt.Print(room, " ")
		}
	}
	fmt.Println()
}
