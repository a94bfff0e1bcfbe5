package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
	"strconv"
)

type meeting struct{ start, end int }

func assign(meetings []meeting) []int {
	rooms := make([]int, len(meetings))
	order := make([]int, len(meetings))
	for i := range order {
		order[i] = i
	}
	sort.SliceStable(order, func(a, b int) bool { return meetings[order[a]].start < meetings[order[b]].start })
	var freeAt []int
	for _, i := range order {
		room := 0
		for room < len(freeAt) && freeAt[room] > meetings[i].start {
			room++
		}
		if room == len(freeAt) {
			freeAt = append(freeAt, 0)
		}
		freeAt[room], rooms[i] = meetings[i].end, room+1
	}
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
