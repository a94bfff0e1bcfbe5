package main

import (
	"bufio"
	"fmt"
	"os"
	"regexp"
	"sort"
	"strconv"
	"strings"
)

var good = regexp.MustCompile(`^\S+ (?:GET|POST|PUT|DELETE) (/[^? ]*)\S* ([1-5])\d\d (-|\d{1,9})$`)

type total struct{ requests, errors, bytes int }

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The count of lines.
	malformed := 0
	totals := map[string]*total{}
	var paths []string
	for in.Scan() {
		fields := strings.Fields(in.Text())
		match := good.FindStringSubmatch(strings.Join(fields, " "))
		if match == nil {
			malformed++
			continue
		}
		path := match[1]
		if totals[path] == nil {
			totals[path] = &total{}
			paths = append(paths, path)
		}
		totals[path].requests++
		if match[2] == "5" {
			totals[path].errors++
		}
		if size, err := strconv.Atoi(match[3]); err == nil {
			totals[path].bytes += size
		}
	}
	sort.Strings(paths)
	sort.SliceStable(paths, func(i, j int) bool { return totals[paths[i]].requests > totals[paths[j]].requests })
	for _, path := range paths {
		t := totals[path]
		fmt.Println(path, t.requests, t.errors, t.bytes)
	}
	fmt.Println("malformed", malformed)
}
