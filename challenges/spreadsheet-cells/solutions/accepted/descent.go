package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

var formulas = map[string][]string{}

const (
	divZero = iota + 1
	badRef
	cycle
)

type result struct{ value, fault int }

var known = map[string]result{}

// A parser keeps the strongest fault that it has met.
type parser struct {
	tokens []string
	fault  int
}

func (p *parser) take(token string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != token {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *parser) sum() int {
	value := p.product()
	for {
		if p.take("+") {
			value += p.product()
		} else if p.take("-") {
			value -= p.product()
		} else {
			return value
		}
	}
}

func (p *parser) product() int {
	value := p.atom()
	for {
		if p.take("*") {
			value *= p.atom()
		} else if !p.take("/") {
			return value
		} else if by := p.atom(); by != 0 {
			value /= by
		} else {
			p.fault = max(p.fault, divZero)
		}
	}
}

func (p *parser) atom() int {
	token := p.tokens[0]
	p.take(token)
	switch {
	case token == "-":
		return -p.atom()
	case token == "(":
		defer p.take(")")
		return p.sum()
	case token[0] >= 'A':
		r := cell(token)
		p.fault = max(p.fault, r.fault)
		return r.value
	}
	number, _ := strconv.Atoi(token)
	return number
}

func cell(name string) result {
	if r, ok := known[name]; ok {
		return r
	}
	if formulas[name] == nil {
		return result{0, badRef}
	}
	known[name] = result{0, cycle}
	p := parser{tokens: formulas[name]}
	value := p.sum()
	known[name] = result{value, p.fault}
	return known[name]
}

func show(name string) string {
	r := cell(name)
	return []string{strconv.Itoa(r.value), "#DIV/0", "#REF", "#CYCLE"}[r.fault]
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Scan()
	var names []string
	for in.Scan() {
		words := strings.Fields(in.Text())
		names = append(names, words[0])
		formulas[words[0]] = words[2:]
	}
	for _, name := range names {
		fmt.Println(name, show(name))
	}
}
