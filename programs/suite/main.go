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

// analyzed reports one diagnostic in every package, so that the output of go fix -json names each
// package that was analyzed. Otherwise the go command prints {} both for a package with no findings
// and, from its cache, for some dependencies, and the caller could not tell them apart.
var analyzed = &analysis.Analyzer{
	Name: "analyzed",
	Doc:  "report that the package was analyzed",
	Run: func(pass *analysis.Pass) (any, error) {
		pass.Reportf(pass.Files[0].Package, "analyzed")
		return nil, nil
	},
}

func main() {
	// The go command runs the tool with -V=full to get its build ID. Answer that here:
	// unitchecker's own answer includes the program's path, and the go command cannot parse it if
	// the path has a space.
	if buildID != "" && slices.Equal(os.Args[1:], []string{"-V=full"}) {
		fmt.Println("suite version devel buildID=" + buildID)
		return
	}
	debug.SetGCPercent(400) // the process checks one package and exits, so favor speed
	unitchecker.Main(append(slices.Clone(fix.Suite), analyzed)...)
}
