package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

var units = []struct {
	letter byte
	size   int
}{{'w', 604800}, {'d', 86400}, {'h', 3600}, {'m', 60}, {'s', 1}}

func parse(text string) (seconds int, ok bool) {
	for _, unit := range units {
		end, count := 0, 0
		for end < len(text) && text[end] >= '0' && text[end] <= '9' {
			count = count*10 + int(text[end]-'0')
			end++
		}
		if end > 0 && end < len(text) && text[end] == unit.letter {
			seconds += count * unit.size
			text = text[end+1:]
		}
	}
	return seconds, text == ""
}

func format(seconds int) string {
	if seconds == 0 {
		return "0s"
	}
	text := ""
	for _, unit := range units {
		if seconds >= unit.size {
			text += fmt.Sprintf("%d%c", seconds/unit.size, unit.letter)
		}
		seconds %= unit.size
	}
	return text
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n int
	fmt.Fscan(in, &n)
	for ; n > 0; n-- {
		var command, value string
		fmt.Fscan(in, &command, &value)
		if command == "format" {
			seconds, _ := strconv.Atoi(value)
			fmt.Println(format(seconds))
		} else if seconds, ok := parse(value); ok {
			fmt.Println(seconds)
		} else {
			fmt.Println("invalid")
		}
	}
}
