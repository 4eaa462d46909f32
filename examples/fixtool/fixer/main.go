// Fixer is a tool for go fix: the standard analyzers, and one of this project's own.
package main

import (
	"go/ast"
	"go/token"
	"regexp"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/suite/fix"
	"golang.org/x/tools/go/analysis/unitchecker"
)

func main() {
	unitchecker.Main(slices.Concat(fix.Suite, []*analysis.Analyzer{octal})...)
}

var octal = &analysis.Analyzer{
	Name: "octal",
	Doc:  "write octal numbers as 0o644, not 0644",
	Run:  findOldOctal,
}

var oldOctal = regexp.MustCompile(`^0[0-7]+$`)

func findOldOctal(pass *analysis.Pass) (any, error) {
	for _, file := range pass.Files {
		for node := range ast.Preorder(file) {
			number, ok := node.(*ast.BasicLit)
			if !ok || number.Kind != token.INT || !oldOctal.MatchString(number.Value) {
				continue
			}
			afterZero := number.Pos() + 1
			pass.Report(analysis.Diagnostic{
				Pos:     number.Pos(),
				End:     number.End(),
				Message: "octal number without the 0o prefix",
				SuggestedFixes: []analysis.SuggestedFix{{
					Message:   "Add the prefix",
					TextEdits: []analysis.TextEdit{{Pos: afterZero, End: afterZero, NewText: []byte("o")}},
				}},
			})
		}
	}
	return nil, nil
}
