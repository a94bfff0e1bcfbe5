// Package interleave lets a test choose how goroutines take turns, whatever the machine's cores and load.
//
// When a challenge's tests import it, the solution is compiled against stand-ins for sync and sync/atomic. Their
// types differ from the real ones, so the tests cannot hand the solution a mutex or an atomic type.
package interleave

import (
	"runtime"
	"testing"

	"whetstone/internal/pause"
)

// OneCore runs one goroutine at a time until the test ends, which keeps a large crowd cheap.
func OneCore(t *testing.T) {
	before := runtime.GOMAXPROCS(1)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

// Force switches goroutines around the solution's lock and atomic operations until the test ends. It exposes what
// the race detector cannot see, such as an atomic load followed by an atomic store.
func Force(t *testing.T) {
	OneCore(t)
	pause.Force(true)
	t.Cleanup(func() { pause.Force(false) })
}
