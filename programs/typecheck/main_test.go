package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	for _, test := range []struct{ name, dep, root, fixed, goarch, want string }{
		{"code that compiles", "func F() {}", "var _ = dep.F", "", "amd64", ""},
		{"a type error", "func F() {}", "var _ int = dep.F", "", "amd64", "root"},
		{"an error in a fix", "func F() {}", "var _ = dep.F", "var _ = dep.G", "amd64", "root"},
		{"an import that a fix leaves unused", "func F() {}", "var _ = dep.F", "var _ = 1", "amd64", "root"},
		{"an error in an import", "func F() { x }", "var _ = dep.F", "", "amd64", "dep (root)"},
		{"a constant that fits", "const N = 1 << 40", "var _ int = dep.N", "", "amd64", ""},
		{"one that does not", "const N = 1 << 40", "var _ int = dep.N", "", "386", "root"},
		{"a newer language", "const N = 1", "var _ = new(dep.N)", "", "amd64", "root"},
	} {
		dir := t.TempDir()
		write := func(name, text string) string {
			name = filepath.Join(dir, name)
			if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
			return name
		}
		const top = "package root\nimport \"m/dep\"\n"
		write("dep.go", "package dep\n"+test.dep)
		root := write("root.go", top+test.root)
		r := Request{GOARCH: test.goarch, Packages: []*Package{
			{ImportPath: "dep", Dir: dir, GoFiles: []string{"dep.go"}, DepOnly: true},
			{ImportPath: "root", Dir: dir, GoFiles: []string{"root.go"}, ImportMap: map[string]string{"m/dep": "dep"}},
		}}
		for _, p := range r.Packages {
			p.Module.Main, p.Module.GoVersion = true, "1.25.0"
		}
		r.Exports = map[string]string{"dep": write("dep.x", "export data in an unknown format")}
		if test.fixed != "" {
			r.Replace = map[string]string{root: write("fixed.go", top+test.fixed)}
		}

		var got []string // in parentheses, those that fail only through an import
		for _, f := range check(r) {
			if f.Error == nil {
				f.ImportPath = "(" + f.ImportPath + ")"
			}
			got = append(got, f.ImportPath)
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%s: %v fail, want %q", test.name, got, test.want)
		}
	}
}
