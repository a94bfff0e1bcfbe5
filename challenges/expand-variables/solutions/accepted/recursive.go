package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

var variables = map[string]string{}
var active = map[string]bool{}

// cut splits text around the first mark that is outside all braces.
func cut(text, mark string) (before, after string, found bool) {
	depth := 0
	for i, c := range text {
		if depth == 0 && strings.HasPrefix(text[i:], mark) {
			return text[:i], text[i+len(mark):], true
		} else if c == '{' {
			depth++
		} else if c == '}' {
			depth--
		}
	}
	return text, "", false
}

func resolve(reference string) (string, error) {
	name, fallback, hasFallback := cut(reference, ":-")
	name, err := expand(name)
	if err != nil {
		return "", err
	}
	value, defined := variables[name]
	if !defined && !hasFallback {
		return "", fmt.Errorf("unset %s", name)
	}
	if active[name] {
		return "", fmt.Errorf("cycle %s", name)
	}
	active[name] = true
	value, err = expand(value)
	delete(active, name)
	if err == nil && value == "" {
		return expand(fallback)
	}
	return value, err
}

func expand(text string) (string, error) {
	before, rest, found := strings.Cut(text, "${")
	if !found {
		return text, nil
	}
	reference, rest, _ := cut(rest, "}")
	value, err := resolve(reference)
	if err != nil {
		return "", err
	}
	rest, err = expand(rest)
	return before + value + rest, err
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
