package main

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
)

// pieces pads numbers to one width, behind a space so that they sort first.
func pieces(name string) (all []string) {
	for rest := strings.ToLower(name); rest != ""; {
		digits := len(rest) - len(strings.TrimLeft(rest, "0123456789"))
		if digits > 0 {
			all = append(all, " "+strings.Repeat("0", 60-digits)+rest[:digits])
		} else {
			all = append(all, rest[:1])
		}
		rest = rest[max(digits, 1):]
	}
	return all
}

func naturalSort(names []string) {
	slices.SortFunc(names, func(a, b string) int {
		return cmp.Or(slices.Compare(pieces(a), pieces(b)), cmp.Compare(a, b))
	})
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var n int
	fmt.Fscan(in, &n)
	names := make([]string, n)
	for i := range names {
		fmt.Fscan(in, &names[i])
	}
	naturalSort(names)
	for _, name := range names {
		fmt.Println(name)
	}
}
