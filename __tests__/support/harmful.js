// Programs that tempt go fix into a change of behavior. Each prints what such a fix would change.

const program = (imports, code) =>
  `package p\n\n${imports.map((name) => `import "${name}"\n\n`).join('')}${code.trim()}\n`;

/** By directory. The name starts with that of the analyzer. */
export const HARMFUL = {
  'rangeint-closure': program(
    [],
    `
func Main() {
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

func Main() { println(count()) }`,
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

func Main() { println(head("a\\xffb")) }`,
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

func Main() { println(key("a=b", nil, true)) }`,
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

func Main() { println(key("a=b", '=', nil, true)) }`,
  ),
  'stringscut-unguarded': program(
    ['strings'],
    `
func tail(s string) string {
	i := strings.Index(s, "=")
	return s[i+1:]
}

func Main() { println(tail("ab")) }`,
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

func Main() { println(head("ab=c")) }`,
  ),
  'minmax-call': program(
    [],
    `
var n int

func next() int { n++; return n }

func Main() {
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

func Main() {
	sort.Slice(get(), func(i, j int) bool { return get()[i] < get()[j] })
	println(calls)
}`,
  ),
  'slicesbackward-index': program(
    [],
    `
func Main() {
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

func Main() { println(has([]int{5, 2}), n) }`,
  ),
  'inline-embedded': program(
    ['reflect'],
    `
type New int

//go:fix inline
type Old = New

type T struct{ Old }

func Main() { println(reflect.TypeFor[T]().Field(0).Name) }`,
  ),
  'fmtappendf-empty': program(
    ['fmt'],
    `
func Main() {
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

func Main() { println(reflect.TypeFor[T]().Field(0).Tag) }`,
  ),
  'reflecttypefor-call': program(
    ['reflect'],
    `
func Main() {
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

func Main() {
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
func Main() {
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

/** A module of all of them, whose one program runs them in turn. */
export const HARMFUL_MODULE = {
  ...Object.fromEntries(Object.entries(HARMFUL).map(([name, text]) => [`${name}/p.go`, text])),
  'main.go': [
    'package main',
    ...Object.keys(HARMFUL).map((name, i) => `import p${i} "example.com/m/${name}"`),
    'func main() {',
    ...Object.keys(HARMFUL).map((name, i) => `\tprintln("== ${name}")\n\tp${i}.Main()`),
    '}\n',
  ].join('\n'),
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
import { loop } from './code.js';
import { MOD } from './gate.js';

export const CLOSURE = { ...MOD, 'a.go': HARMFUL['rangeint-closure'], 'b.go': loop('p') };
export const TAGGED = 'package p\n\ntype T struct {\n\tA, B struct{} `json:",omitempty"`\n}\n';
