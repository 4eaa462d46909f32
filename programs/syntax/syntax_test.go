package main

import (
	"slices"
	"strings"
	"testing"
)

// draw expands a picture, which is a Go file written on one line, and returns the file's text and
// the numbers of its marked lines. In a picture, | ends a line, and > at the start of a line marks
// it. A picture with no package clause becomes the body of a function.
func draw(picture string) (text string, marked []int) {
	if !strings.Contains(picture, "package p") {
		picture = "package p|func _() {|" + picture + "|}"
	}
	for i, line := range strings.Split(picture, "|") {
		line, ok := strings.CutPrefix(line, ">")
		if ok {
			marked = append(marked, i+1)
		}
		text += line + "\n"
	}
	return text, marked
}

// testComments checks that the comments that are just //x cover the marked lines.
func testComments(t *testing.T, pictures map[string]string, covers func(Comment) (first, last int)) {
	for name, picture := range pictures {
		text, want := draw(picture)
		for _, text := range []string{text, "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n")} {
			o, _ := outline(text)
			var got []int
			for _, c := range o.Comments {
				for line, last := covers(c); c.Text == "//x" && line <= last; line++ {
					got = append(got, line)
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s: got lines %v, want %v, in %q", name, got, want, text)
			}
		}
	}
}

func TestNolintLines(t *testing.T) {
	testComments(t, map[string]string{
		"the file":                     "// Head||>// Package p.|>//x|>package p|>|>var a int",
		"not across a blank line":      ">//x||package p",
		"a function, from its doc":     "package p|>//x|>// F.|>func F() {|>a()|>}|var b int",
		"only the line that it trails": ">for { //x|a()|}",
		"nothing in another column":    ">//x|\ta()",
		"an if with its else":          ">//x|>if a := f(); a {|>} else {|>}|b()",
		"a chain of calls":             ">//x|>a.|>b().|>c()|d()",
		"a case":                       "switch {|>//x|>case a,|>b:|>c()|default:|e()|}",
		"a field":                      "type T struct {|>//x|>A, B struct {|>}|C int|}",
		"a list element":               "x = T{|a: 1,|>//x|>b: {|>2,|>},|c: 3,|}",
		"a whole operand":              "if a &&|>//x|>f(|>b,|>) {|c()|}",
		"a raw string":                 ">//x|>a = `|>}|>`|b()",
		"real lines":                   "//line y.go:90|a()|>//x|>b(|>)",
		"nothing from a string":        "b(`|//x|`)|/*|//x|*/",
	}, func(c Comment) (int, int) { return c.FirstLine, c.LastLine })
}

func TestLintIgnoreLine(t *testing.T) {
	testComments(t, map[string]string{
		"the next statement":                "a()|//x|// more|>for {|b()|}",
		"across a blank line":               "a()||//x||>b()",
		"the statement that it hangs below": ">a()|//x||b()",
		"the statement that it trails":      ">a(|1,|) //x|b()",
		"the first statement of a block":    "for { //x|>a()|}",
	}, func(c Comment) (int, int) { return c.NodeLine, c.NodeLine })
}

func TestTidy(t *testing.T) {
	names := map[string]string{"sort": "sort", "m/natural-sort": "naturalsort", "m/odd": "other", "os": "os"}
	for _, test := range []struct{ name, imports, before, after, want string }{
		{
			"a path that only ends like the name",
			`import (|	"m/natural-sort"|	"sort"|)`, "sort.A(naturalsort.B)", "naturalsort.B()",
			`import (|	"m/natural-sort"|)||`,
		},
		{
			"an import in a comment",
			`/*|import "sort"|*/||import "sort"`, "sort.A()", "a()",
			`/*|import "sort"|*/||`,
		},
		{"a name that is not in the path", `import "m/odd"`, "other.A()", "a()", ""},
		{"a name of its own", `import s "m/unknown"`, "s.A()", "a()", ""},
		{"a parameter of the same name", `import "sort"`, "sort.A()", "f(func(sort T) { sort.B() })", ""},
		{"a use that remains", `import "sort"`, "sort.A(sort.B)", "sort.A()", `import "sort"||`},
		{
			"blank and dot imports",
			`import (|	_ "embed"|	"os"|	. "sort"|)`, "os.A()", "a()",
			`import (|	_ "embed"|	. "sort"|)||`,
		},
	} {
		before, _ := draw("package p||" + test.imports + "||var _ = " + test.before)
		after, _ := draw("package p||" + test.imports + "||var _ = " + test.after)
		want, _ := draw("package p||" + test.want + "var _ = " + test.after)
		got, err := tidy(TidyRequest{before, after, names})
		if err != nil || got.Text != want || got.BodyLine != strings.Count(want, "\n") || len(got.Unnamed) > 0 {
			t.Errorf("%s: got %+v, %v; want %q", test.name, got, err, want)
		}
	}
}

func TestTidyAsksForNamesOnlyIfAnImportIsUnused(t *testing.T) {
	const start = "package p\n\nimport \"m/odd\"\n\nvar _ = "
	for after, want := range map[string][]string{"other.B": nil, "1": {"m/odd"}, "(": nil} {
		got, err := tidy(TidyRequest{Before: start + "other.A\n", After: start + after + "\n"})
		if err != nil || !slices.Equal(got.Unnamed, want) || got.Text != start+after+"\n" {
			t.Errorf("with %s: got %+v, %v; want the same text, and %v unnamed", after, got, err, want)
		}
	}
}

func TestTidyDropsAnImportThatAFixAddsAndDoesNotUse(t *testing.T) {
	before, _ := draw(`package p||var _ = a()`)
	after, _ := draw(`package p||import _ "embed"||import "io/fs"||import "os"||var _ = os.A()`)
	want, _ := draw(`package p||import _ "embed"||import "os"||var _ = os.A()`)
	if got, _ := tidy(TidyRequest{before, after, nil}); !slices.Equal(got.Unnamed, []string{"io/fs"}) {
		t.Errorf("asks for the names of %v, want only io/fs", got.Unnamed)
	}
	if got, err := tidy(TidyRequest{before, after, map[string]string{"io/fs": "fs"}}); got.Text != want {
		t.Errorf("got %q, %v; want %q", got.Text, err, want)
	}
}
