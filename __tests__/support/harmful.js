// Programs that tempt go fix into a change of behavior. Each prints what such a fix would change.

const program = (imports, code) =>
  `package main\n\n${imports.map((name) => `import "${name}"\n\n`).join('')}${code.trim()}\n`;

/** By directory. The name starts with that of the analyzer. */
export const HARMFUL = {
  'rangeint-closure': program(
    [],
    `
func main() {
	var i int
	last := func() int { return i }
	for i = 0; i < 3; i++ {
	}
	println(last())
}`,
  ),
  'rangeint-result': program(
    [],
    `
func count() (i int) {
	for i = 0; i < 3; i++ {
	}
	return
}

func main() { println(count()) }`,
  ),
  'stringscut-byte': program(
    ['strings'],
    `
func head(s string) string {
	i := strings.IndexByte(s, 0xff)
	if i < 0 {
		return "none"
	}
	return s[:i]
}

func main() { println(head("a\\xffb")) }`,
  ),
  'stringscut-shadow': program(
    ['strings'],
    `
func key(s string, m map[string]bool, ok bool) string {
	i := strings.Index(s, "=")
	if _, ok := m[s]; !ok {
		if i >= 0 {
			return s[:i]
		}
	}
	println(ok)
	return "none"
}

func main() { println(key("a=b", nil, true)) }`,
  ),
  'stringscut-both': program(
    ['strings'],
    `
func key(s string, c byte, m map[string]bool, ok bool) string {
	if ok {
		i := strings.IndexByte(s, c)
		if _, ok := m[s]; !ok {
			if i >= 0 {
				return s[:i]
			}
		}
	}
	return "none"
}

func main() { println(key("a=b", '=', nil, true)) }`,
  ),
  'stringscut-unguarded': program(
    ['strings'],
    `
func tail(s string) string {
	i := strings.Index(s, "=")
	return s[i+1:]
}

func main() { println(tail("ab")) }`,
  ),
  'stringscut-reassigned': program(
    ['strings'],
    `
func head(s string) string {
	n := 0
	i := strings.Index(s, "=")
	n, s = 1, "other"
	if i >= 0 && n > 0 {
		return s[:i]
	}
	return ""
}

func main() { println(head("ab=c")) }`,
  ),
  'minmax-call': program(
    [],
    `
var n int

func next() int { n++; return n }

func main() {
	x := 9
	if x > next() {
		x = next()
	}
	println(x, n)
}`,
  ),
  'slicessort-call': program(
    ['sort'],
    `
var calls int

var list = []int{3, 1, 2}

func get() []int { calls++; return list }

func main() {
	sort.Slice(get(), func(i, j int) bool { return get()[i] < get()[j] })
	println(calls)
}`,
  ),
  'slicesbackward-index': program(
    [],
    `
func main() {
	s := []int{1, 2}
	var i int
	for i = len(s) - 1; i >= 0; i-- {
		println(s[i])
	}
	println(i)
}`,
  ),
  'slicescontains-call': program(
    [],
    `
var n int

func next() int { n++; return n }

func has(s []int) bool {
	for _, v := range s {
		if v == next() {
			return true
		}
	}
	return false
}

func main() { println(has([]int{5, 2}), n) }`,
  ),
  'inline-embedded': program(
    ['reflect'],
    `
type New int

//go:fix inline
type Old = New

type T struct{ Old }

func main() { println(reflect.TypeFor[T]().Field(0).Name) }`,
  ),
  'fmtappendf-empty': program(
    ['fmt'],
    `
func main() {
	b := []byte(fmt.Sprint(""))
	println(b == nil)
}`,
  ),
  'omitzero-tag': program(
    ['reflect'],
    `
type T struct {
	S struct{} \`json:"s,omitempty"\`
}

func main() { println(reflect.TypeFor[T]().Field(0).Tag) }`,
  ),
  'reflecttypefor-call': program(
    ['reflect'],
    `
func main() {
	var p *int
	defer func() { println(recover() != nil) }()
	println(reflect.TypeOf(*p).String(), p == nil)
}`,
  ),
  'newexpr-type': program(
    [],
    `
func ptr(x any) *any { return &x }

func ptr64(x int64) *int64 { return &x }

func main() {
	var n any = ptr64(1)
	_, is64 := n.(*int64)
	var a any = ptr(1)
	_, isAny := a.(*any)
	println(is64, isAny)
}`,
  ),
  'waitgroup-recover': program(
    ['sync'],
    `
func main() {
	var wg sync.WaitGroup
	wg.Add(1)
	recovered := make(chan bool)
	go func() {
		defer func() { recovered <- recover() != nil }()
		panic("stop")
		wg.Done()
	}()
	println(<-recovered)
	wg.Done()
}`,
  ),
};

/** With t.Context(), the deferred call would wait for a cancellation that comes after it. */
export const HARMFUL_TEST = `package m

import (
	"context"
	"testing"
)

func TestWaits(t *testing.T) {
	done := make(chan bool)
	defer func() { <-done }()
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	go func() { <-ctx.Done(); close(done) }()
}
`;
