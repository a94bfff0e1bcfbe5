// Package atomic is the real one, with a chance for other goroutines to run around each operation.
// prepare.sh derives the functions and the other types from the installed Go, so that none is missing.
package atomic

import (
	"sync/atomic"

	"whetstone/internal/pause"
)

type Value struct{ inner atomic.Value }

func (v *Value) Load() any {
	pause.Maybe()
	defer pause.After(false)
	return v.inner.Load()
}

func (v *Value) Store(val any) {
	pause.Maybe()
	defer pause.After(true)
	v.inner.Store(val)
}

func (v *Value) Swap(new any) any {
	pause.Maybe()
	defer pause.After(false)
	return v.inner.Swap(new)
}

func (v *Value) CompareAndSwap(old, new any) bool {
	pause.Maybe()
	swapped := v.inner.CompareAndSwap(old, new)
	pause.After(swapped)
	return swapped
}
