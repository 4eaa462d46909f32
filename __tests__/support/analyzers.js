// Code in which every analyzer of go fix has something to change.

export const FOR_EVERY_ANALYZER = {
  'tagged.go': '//go:build !never\n// +build !never\n\npackage m\n',
  'a_test.go': `package m

import (
	"context"
	"testing"
)

func TestContext(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	_ = ctx
}
`,
  'dial.go': `package m

import (
	"fmt"
	"net"
)

func dial(host string, port int) (net.Conn, error) {
	return net.Dial("tcp", fmt.Sprintf("%s:%d", host, port))
}
`,
  'a.go': `package m

import (
	"errors"
	"fmt"
	"reflect"
	"sort"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"
)

var anything interface{} = []byte(fmt.Sprintf("n=%d", 1))

type inner struct{ A int }

type outer struct {
	inner
	Part inner \`json:"part,omitempty"\`
}

var literal = outer{inner: inner{A: 1}}

var typ = reflect.TypeOf(0)

//go:fix inline
func one() int { return 1 }

func pointer(x int) *int { return &x }

func count() {
	var n int32
	atomic.AddInt32(&n, 1)
}

type fault struct{}

func (*fault) Error() string { return "" }

func as(err error) {
	var f *fault
	if errors.As(err, &f) {
		println(f)
	}
}

func loops(s []int, from, to map[int]int, n int) bool {
	for _, v := range s {
		v := v
		println(v, one())
	}
	for k, v := range from {
		to[k] = v
	}
	for i := 0; i < n; i++ {
		println(i)
	}
	for i := len(s) - 1; i >= 0; i-- {
		println(s[i])
	}
	sort.Slice(s, func(i, j int) bool { return s[i] < s[j] })
	for _, v := range s {
		if v == n {
			return true
		}
	}
	return false
}

func larger(a, b int) int {
	x := a
	if x < b {
		x = b
	}
	return x
}

func fields(t reflect.Type) {
	for i := 0; i < t.NumField(); i++ {
		println(t.Field(i).Name)
	}
}

func texts(s string) string {
	if i := strings.Index(s, "="); i >= 0 {
		println(s[:i])
	}
	if strings.HasPrefix(s, "-") {
		println(strings.TrimPrefix(s, "-"))
	}
	all := ""
	for _, part := range strings.Split(s, ",") {
		all += part
	}
	return all
}

func wait(wg *sync.WaitGroup) {
	wg.Add(1)
	go func() {
		defer wg.Done()
		println()
	}()
}

func next(p unsafe.Pointer) unsafe.Pointer {
	return unsafe.Pointer(uintptr(p) + 1)
}
`,
};
