// Oracle answers questions with Go's own packages, for differential tests.
// It reads a JSON list on stdin and writes a JSON list of answers.
package main

import (
	"encoding/json"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/types"
	"go/version"
	"io"
	"log"
	"os"
	"strings"
)

var questions = map[string]func(q []string) any{
	// Two versions.
	"versions": func(q []string) any {
		return []any{version.IsValid(q[0]), version.IsValid(q[1]), version.Compare(q[0], q[1])}
	},
	// The text after //go:build.
	"constraints": func(q []string) any {
		x, err := constraint.Parse("//go:build " + q[0])
		if err != nil {
			return nil
		}
		return constraint.GoVersion(x)
	},
	// A module's version and a file's text.
	"fileversions": func(q []string) any {
		fset := token.NewFileSet()
		file, err := parser.ParseFile(fset, "x.go", q[1], parser.ParseComments)
		if err != nil {
			log.Fatal(err)
		}
		info := &types.Info{FileVersions: map[*ast.File]string{}}
		config := types.Config{GoVersion: q[0], Error: func(error) {}}
		config.Check("p", fset, []*ast.File{file}, info)
		return info.FileVersions[file]
	},
	// GOOS, GOARCH, a file's name and its text.
	"matches": func(q []string) any {
		context := build.Context{GOOS: q[0], GOARCH: q[1], Compiler: "gc", BuildTags: []string{"foo"}}
		context.ReleaseTags = build.Default.ReleaseTags
		context.OpenFile = func(string) (io.ReadCloser, error) {
			return io.NopCloser(strings.NewReader(q[3])), nil
		}
		match, _ := context.MatchFile(".", q[2])
		return match
	},
}

func main() {
	var list [][]string
	if err := json.NewDecoder(os.Stdin).Decode(&list); err != nil {
		log.Fatal(err)
	}
	answers := make([]any, len(list))
	for i, q := range list {
		answers[i] = questions[os.Args[1]](q)
	}
	json.NewEncoder(os.Stdout).Encode(answers)
}
