// Package whetstone runs a challenge's tests and reports to the judge on descriptor 3.
package whetstone

import (
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime/debug"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
)

const hiddenMark = "\x00hidden\x00"

// Test is one entry of the list that the judge generates.
type Test struct {
	Name   string
	Hidden bool
	Run    func(*testing.T)
}

type fault struct {
	kind, message, expected, actual, trace string
}

var (
	key        string
	firstFault atomic.Pointer[fault]
)

func init() {
	text, _ := io.ReadAll(os.Stdin)
	key = string(text)
}

// Main runs the tests in order and does not return.
func Main(tests []Test) {
	// Everything runs as a subtest of one test, which never ends, so the testing package prints nothing.
	all := func(parent *testing.T) {
		hidden := false
		for _, test := range tests {
			if test.Hidden && !hidden {
				hidden = true
				syscall.Write(1, []byte(hiddenMark))
				syscall.Write(2, []byte(hiddenMark))
			}
			run(parent, test)
		}
		send(`"event":"done"`)
		syscall.Exit(0)
	}
	matchAll := func(pattern, name string) (bool, error) { return true, nil }
	testing.Main(matchAll, []testing.InternalTest{{Name: "all", F: all}}, nil, nil)
}

func run(parent *testing.T, test Test) {
	send(`"event":"start","id":%s`, quote(test.Name))
	firstFault.Store(nil)
	logged := len(logOf(parent))
	// The extra level waits for a test that calls t.Parallel.
	passed := parent.Run(test.Name, func(outer *testing.T) {
		outer.Run("", func(t *testing.T) {
			defer func() {
				if cause := recover(); cause != nil {
					firstFault.CompareAndSwap(nil, &fault{kind: "error", message: fmt.Sprint("panic: ", cause), trace: string(debug.Stack())})
					t.Fail()
				}
			}()
			test.Run(t)
		})
	})
	if passed {
		send(`"event":"pass","id":%s`, quote(test.Name))
		return
	}
	firstFault.CompareAndSwap(nil, &fault{kind: "assertion", message: logOf(parent)[logged:]})
	send(`"event":"fail","id":%s,"fault":%s`, quote(test.Name), firstFault.Load().json())
}

// The testing package offers no way to read what t.Error logged, but it gathers in this field of the parent.
func logOf(t *testing.T) string {
	if output := reflect.ValueOf(t).Elem().FieldByName("output"); output.IsValid() {
		return string(output.Bytes())
	}
	return ""
}

func (f *fault) json() string {
	text := fmt.Sprintf(`{"kind":%s,"message":%s,"trace":%s`, quote(f.kind), quote(f.message), quote(f.trace))
	if f.expected != "" {
		text += fmt.Sprintf(`,"expected":%s,"actual":%s`, quote(f.expected), quote(f.actual))
	}
	return text + "}"
}

func send(format string, values ...any) {
	syscall.Write(3, []byte("\n"+key+"{"+fmt.Sprintf(format, values...)+"}\n"))
}

// Linking encoding/json for this would slow every verdict.
func quote(text string) string {
	if len(text) > 8000 {
		text = text[:8000] + "… [cut]"
	}
	var quoted strings.Builder
	for _, character := range text {
		if character < ' ' || character == '"' || character == '\\' {
			fmt.Fprintf(&quoted, `\u%04x`, character)
		} else {
			quoted.WriteRune(character)
		}
	}
	return `"` + quoted.String() + `"`
}
