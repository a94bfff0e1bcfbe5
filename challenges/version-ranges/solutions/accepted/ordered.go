package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

type condition struct{ op, version string }

// key spells a version so that plain string order is version order.
func key(version string) string {
	core, pre, isPre := strings.Cut(version, "-")
	text := ""
	for _, number := range strings.Split(core, ".") {
		text += fmt.Sprintf("%09s", number)
	}
	if !isPre {
		return text + "~"
	}
	for _, tag := range strings.Split(pre, ".") {
		if strings.Trim(tag, "0123456789") == "" {
			text += fmt.Sprintf("!%09s", tag)
		} else {
			text += "#" + tag
		}
	}
	return text
}

func fits(v string, group []condition) bool {
	invited := v[27] == '~'
	for _, c := range group {
		bound := key(c.version)
		invited = invited || bound[27] != '~' && bound[:27] == v[:27]
		sign := strings.Compare(v, bound)
		ok := strings.IndexByte(c.op, "<=>"[sign+1]) >= 0
		if c.op == "~" || c.op == "^" {
			size := 18
			if c.op == "^" && !strings.HasPrefix(c.version, "0.") {
				size = 9
			} else if c.op == "^" && strings.HasPrefix(c.version, "0.0.") {
				size = 27
			}
			ok = sign >= 0 && v[:size] == bound[:size]
		}
		if !ok {
			return false
		}
	}
	return invited
}

func best(versions []string, groups [][]condition) string {
	answer, highest := "none", ""
	for _, version := range versions {
		v := key(version)
		for _, group := range groups {
			if v > highest && fits(v, group) {
				answer, highest = version, v
			}
		}
	}
	return answer
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan() // The counts.
	in.Scan()
	versions := strings.Fields(in.Text())
	for in.Scan() {
		var groups [][]condition
		for _, text := range strings.Split(in.Text(), "||") {
			var group []condition
			for _, word := range strings.Fields(text) {
				version := strings.TrimLeft(word, "<>=~^")
				group = append(group, condition{strings.TrimSuffix(word, version), version})
			}
			groups = append(groups, group)
		}
		fmt.Println(best(versions, groups))
	}
}
