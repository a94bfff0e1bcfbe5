package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"os"
	"sort"
	"strconv"
)

type meeting struct{ start, end int }

type entry struct{ key, room int }
type queue []entry

func (q queue) Len() int           { return len(q) }
func (q queue) Less(a, b int) bool { return q[a].key < q[b].key }
func (q queue) Swap(a, b int)      { q[a], q[b] = q[b], q[a] }
func (q *queue) Push(e any)        { *q = append(*q, e.(entry)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func assign(meetings []meeting) []int {
	rooms := make([]int, len(meetings))
	order := make([]int, len(meetings))
	for i := range order {
		order[i] = i
	}
	sort.SliceStable(order, func(a, b int) bool { return meetings[order[a]].start < meetings[order[b]].start })
	var busy, free queue
	for _, i := range order {
		for len(busy) > 0 && busy[0].key <= meetings[i].start {
			room := heap.Pop(&busy).(entry).room
			heap.Push(&free, entry{room, room})
		}
		rooms[i] = len(busy) + 1
		if len(free) > 0 {
			rooms[i] = heap.Pop(&free).(entry).room
		}
		heap.Push(&busy, entry{meetings[i].end, rooms[i]})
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
