package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

type block struct {
	first  uint32
	length int
}

var hops = map[block]string{}

func blockOf(address uint32, length int) block {
	return block{address & (^uint32(0) << (32 - length)), length}
}

func add(address uint32, length int, hop string) {
	hops[blockOf(address, length)] = hop
}

func del(address uint32, length int) {
	delete(hops, blockOf(address, length))
}

func get(address uint32) string {
	for length := 32; length >= 0; length-- {
		b := blockOf(address, length)
		if hop, ok := hops[b]; ok {
			a := b.first
			return fmt.Sprintf("%d.%d.%d.%d/%d %s", a>>24, a>>16&255, a>>8&255, a&255, length, hop)
		}
	}
	return "unreachable"
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count.
	for in.Scan() {
		words := strings.FieldsFunc(in.Text(), func(c rune) bool { return strings.ContainsRune(" ./", c) })
		number := func(i int) int {
			value, _ := strconv.Atoi(words[i])
			return value
		}
		address := uint32(number(1)<<24 | number(2)<<16 | number(3)<<8 | number(4))
		switch words[0] {
		case "add":
			add(address, number(5), words[6])
		case "del":
			del(address, number(5))
		default:
			fmt.Println(get(address))
		}
	}
}
