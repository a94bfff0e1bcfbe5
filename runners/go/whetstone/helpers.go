package whetstone

import (
	"fmt"
	"reflect"
	"sync"
	"testing"
)

// Equal ends the test unless the values are deeply equal. The verdict shows them side by side, under what.
func Equal[T any](t *testing.T, actual, expected T, what string) {
	if !reflect.DeepEqual(actual, expected) {
		firstFault.CompareAndSwap(nil, &fault{kind: "assertion", message: what, expected: fmt.Sprintf("%#v", expected), actual: fmt.Sprintf("%#v", actual)})
		t.FailNow()
	}
}

// Together runs task on count goroutines that start at the same moment, and waits for them all.
func Together(count int, task func(index int)) {
	var ready, done sync.WaitGroup
	ready.Add(count)
	done.Add(count)
	for index := range count {
		go func() {
			defer done.Done()
			ready.Done()
			ready.Wait()
			task(index)
		}()
	}
	done.Wait()
}
