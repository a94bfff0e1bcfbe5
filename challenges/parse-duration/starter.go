package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

func parse(text string) (seconds int, ok bool) {
	// Return the seconds, and whether the text is valid.
	return 0, false
}

func format(seconds int) string {
	// Return text such as "1h30m".
	return ""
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
