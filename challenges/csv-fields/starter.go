package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func splitRecord(line string) (fields []string, ok bool) {
	// Return the values of the fields, and whether the record is well formed.
	return nil, false
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count.
	for in.Scan() {
		if fields, ok := splitRecord(in.Text()); ok {
			fmt.Println("[" + strings.Join(fields, "][") + "]")
		} else {
			fmt.Println("malformed")
		}
	}
}
