package solution_test

import (
	"reflect"
	"sync/atomic"
	"testing"
	"unsafe"

	"solution"
	"whetstone"
)

// The solution is another package, so its private field is reached by address, once the layout is known.
func counterAt(t *testing.T, start int64) (*solution.Counter, *atomic.Int64) {
	counter := new(solution.Counter)
	shape := reflect.TypeOf(counter).Elem()
	whetstone.Equal(t, shape.Kind().String(), "struct", "the kind of type that Counter is")
	var fields []string
	for index := range shape.NumField() {
		field := shape.Field(index)
		fields = append(fields, field.Name+" "+field.Type.String())
	}
	whetstone.Equal(t, fields, []string{"value int64"}, "the fields of Counter")
	value := (*atomic.Int64)(unsafe.Pointer(counter))
	value.Store(start)
	return counter, value
}
