package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

var variables = map[string]string{}

func expand(text string) (string, error) {
	// Return the expansion, or an error such as fmt.Errorf("unset %s", name).
	return text, nil
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n, q int
	var line string
	fmt.Fscan(in, &n, &q)
	for ; n > 0; n-- {
		fmt.Fscan(in, &line)
		name, value, _ := strings.Cut(line, "=")
		variables[name] = value
	}
	for ; q > 0; q-- {
		fmt.Fscan(in, &line)
		if text, err := expand(line); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println("[" + text + "]")
		}
	}
}
