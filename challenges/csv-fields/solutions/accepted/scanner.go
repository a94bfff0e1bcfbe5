package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

func splitRecord(line string) (fields []string, ok bool) {
	for {
		var field string
		if strings.HasPrefix(line, `"`) {
			for {
				piece, rest, closed := strings.Cut(line[1:], `"`)
				if !closed {
					return nil, false
				}
				field, line = field+piece, rest
				if !strings.HasPrefix(line, `"`) {
					break
				}
				field += `"`
			}
		} else {
			end := strings.IndexAny(line+",", `,"`)
			field, line = line[:end], line[end:]
		}
		fields = append(fields, field)
		if !strings.HasPrefix(line, ",") {
			return fields, line == ""
		}
		line = line[1:]
	}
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
