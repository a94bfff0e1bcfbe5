// Package pause decides when the stand-ins for sync and sync/atomic give way to other goroutines.
//
// Its state is in plain variables that the race detector does not watch. A lock or an atomic here would order the
// solution's goroutines, and so hide their races.
package pause

import "runtime"

// After this many operations in a row that changed nothing, somebody is spinning.
const patience = 16

var (
	forced    bool
	fruitless int
	random    uint32 = 1
)

// Force turns the pauses around every operation on or off.
//
//go:norace
func Force(on bool) { forced = on }

// Maybe gives way a random number of times, so that goroutines do not move in step.
//
//go:norace
func Maybe() {
	for forced {
		random = random*1664525 + 1013904223
		if random>>31 == 0 {
			return
		}
		runtime.Gosched()
	}
}

// After follows an operation. A spin lock gives way even unforced, or it would burn CPU while its holder is queued.
//
//go:norace
func After(progressed bool) {
	if progressed {
		fruitless = 0
	} else if fruitless++; fruitless > patience {
		runtime.Gosched()
	}
	Maybe()
}
