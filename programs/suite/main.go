// Suite is a tool for go fix -fixtool. It has the analyzers of go fix as they are in the release of
// x/tools that go.mod pins, which is newer than those in a Go release.
package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/suite/fix"
	"golang.org/x/tools/go/analysis/unitchecker"
)

// buildID is set by the linker to a hash of this program's source and of the Go that built it.
var buildID string

// The go command prints {} both for a package with no findings and, from its cache, for some
// dependencies. With one diagnostic in every package, each answer has its package's name.
var analyzed = &analysis.Analyzer{
	Name: "analyzed",
	Doc:  "report that the package was analyzed",
	Run: func(pass *analysis.Pass) (any, error) {
		pass.Reportf(pass.Files[0].Package, "analyzed")
		return nil, nil
	},
}

func main() {
	// unitchecker's own answer has the program's path, which the go command cannot read if there
	// is a space in it.
	if buildID != "" && slices.Equal(os.Args[1:], []string{"-V=full"}) {
		fmt.Println("suite version devel buildID=" + buildID)
		return
	}
	debug.SetGCPercent(400) // it checks one package and exits
	unitchecker.Main(append(slices.Clone(fix.Suite), analyzed)...)
}
