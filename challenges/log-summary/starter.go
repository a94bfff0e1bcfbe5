package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count of lines.
	malformed := 0
	for in.Scan() {
		fields := strings.Fields(in.Text())
		_ = fields // Check the line and count it here.
	}
	fmt.Println("malformed", malformed)
}
