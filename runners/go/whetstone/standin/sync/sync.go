// Package sync is the real one, with a chance for other goroutines to run around each lock operation.
package sync

import (
	"sync"

	"whetstone/internal/pause"
)

type (
	Cond      = sync.Cond
	Locker    = sync.Locker
	Once      = sync.Once
	Pool      = sync.Pool
	WaitGroup = sync.WaitGroup
	realMap   = sync.Map
)

func NewCond(l Locker) *Cond                                   { return sync.NewCond(l) }
func OnceFunc(f func()) func()                                 { return sync.OnceFunc(f) }
func OnceValue[T any](f func() T) func() T                     { return sync.OnceValue(f) }
func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2) { return sync.OnceValues(f) }

type Mutex struct{ inner sync.Mutex }

func (m *Mutex) Lock()         { do(m.inner.Lock) }
func (m *Mutex) Unlock()       { do(m.inner.Unlock) }
func (m *Mutex) TryLock() bool { return try(m.inner.TryLock) }

type RWMutex struct{ inner sync.RWMutex }

func (m *RWMutex) Lock()           { do(m.inner.Lock) }
func (m *RWMutex) Unlock()         { do(m.inner.Unlock) }
func (m *RWMutex) TryLock() bool   { return try(m.inner.TryLock) }
func (m *RWMutex) RLock()          { do(m.inner.RLock) }
func (m *RWMutex) RUnlock()        { do(m.inner.RUnlock) }
func (m *RWMutex) TryRLock() bool  { return try(m.inner.TryRLock) }
func (m *RWMutex) RLocker() Locker { return readLocker{m} }

type readLocker struct{ of *RWMutex }

func (r readLocker) Lock()   { r.of.RLock() }
func (r readLocker) Unlock() { r.of.RUnlock() }

type Map struct{ realMap }

func (m *Map) Load(key any) (value any, ok bool) {
	defer pause.After(false)
	return m.realMap.Load(key)
}

func do(operation func()) {
	pause.Maybe()
	operation()
	pause.After(true)
}

func try(operation func() bool) bool {
	pause.Maybe()
	locked := operation()
	pause.After(locked)
	return locked
}
