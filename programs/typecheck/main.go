// Typecheck tells whether packages would compile, in a fraction of the compiler's time. It loads an
// imported package from export data if the request has readable export data for that package, and
// otherwise from source. So it can check code for another system without building that system's
// standard library.
//
// It takes a request as JSON on standard input, and prints a JSON list of the packages that fail,
// in the form that go list -e -export gives them.
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
)

// A Request names the packages to check: those that are not DepOnly.
type Request struct {
	GOARCH   string
	Replace  map[string]string // as in the file for -overlay
	Packages []*Package        // from go list -e -deps -test
	Exports  map[string]string // files of export data, by import path
}

// A Package is a package as go list -json prints it.
type Package struct {
	ImportPath, Name, Dir string
	GoFiles, CgoFiles     []string
	ImportMap             map[string]string
	DepOnly               bool
	Module                struct {
		Main      bool
		GoVersion string
	}
	Error *Error

	types *types.Package // nil unless the package has type-checked without errors
	seen  bool
}

// An Error is an error in a package, as go list -json prints it.
type Error struct{ Pos, Err string }

// A Failure is a package that does not compile. Error is set if the package itself has an error,
// and DepsErrors if a package that it imports does.
type Failure struct {
	ImportPath, Dir string
	Error           *Error `json:",omitempty"`
	DepsErrors      bool
}

func main() {
	log.SetFlags(0)
	debug.SetGCPercent(400)
	var r Request
	if err := json.NewDecoder(os.Stdin).Decode(&r); err != nil {
		log.Fatal(err)
	}
	if err := json.NewEncoder(os.Stdout).Encode(check(r)); err != nil {
		log.Fatal(err)
	}
}

type checker struct {
	Request
	fset     *token.FileSet
	byPath   map[string]*Package
	compiled types.Importer
	failures []Failure

	unreadable bool // whether some export data is missing, or in a format that go/importer lacks
}

// check type-checks the requested packages, and returns the failures among them and their imports.
func check(r Request) []Failure {
	c := &checker{Request: r, fset: token.NewFileSet(), byPath: map[string]*Package{}, failures: []Failure{}}
	c.compiled = importer.ForCompiler(c.fset, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(r.Exports[path])
	})
	for _, p := range r.Packages {
		p.types, p.seen = nil, false
		c.byPath[p.ImportPath] = p
	}
	for _, p := range r.Packages {
		isTestMain := p.Name == "main" && strings.HasSuffix(p.ImportPath, ".test")
		if !p.DepOnly && !isTestMain {
			c.load(p)
		}
	}
	if c.unreadable {
		// Start again with no export data at all. Loading only the unreadable packages from source
		// would not work: a type from export data is not identical to the same type from source.
		r.Exports = nil
		return check(r)
	}
	return c.failures
}

// load type-checks a package and its imports, each only once. It returns nil if the package fails.
func (c *checker) load(p *Package) *types.Package {
	if p.seen {
		return p.types
	}
	p.seen = true
	failure := Failure{ImportPath: p.ImportPath, Dir: p.Dir, Error: p.Error}
	if p.Error == nil {
		var err error
		p.types, err = c.typeCheck(p)
		if err == nil {
			return p.types
		}
		if failure.DepsErrors = err == errImport; !failure.DepsErrors {
			failure.Error = &Error{Err: err.Error()}
		}
	}
	c.failures = append(c.failures, failure)
	return nil
}

var errImport = errors.New("an imported package does not compile")

// readExport imports a package from its export data. The importer panics on a newer format.
func (c *checker) readExport(path string) (pkg *types.Package, err error) {
	defer func() {
		if recover() != nil || err != nil {
			c.unreadable = true
			pkg, err = nil, errImport
		}
	}()
	return c.compiled.Import(path)
}

func (c *checker) typeCheck(p *Package) (*types.Package, error) {
	if _, ok := c.Exports[p.ImportPath]; ok {
		return c.readExport(p.ImportPath)
	}
	var files []*ast.File
	for _, name := range slices.Concat(p.GoFiles, p.CgoFiles) {
		name = filepath.Join(p.Dir, name)
		file, err := parser.ParseFile(c.fset, cmp.Or(c.Replace[name], name), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}

	var errs []error
	importFailed := false
	config := types.Config{
		Sizes:            types.SizesFor("gc", c.GOARCH),
		FakeImportC:      true,
		IgnoreFuncBodies: !p.Module.Main, // fixes change only the main modules
		Error:            func(err error) { errs = append(errs, err) },
		Importer: importerFunc(func(path string) (*types.Package, error) {
			if path == "unsafe" {
				return types.Unsafe, nil
			}
			if dep := c.byPath[cmp.Or(p.ImportMap[path], path)]; dep != nil && c.load(dep) != nil {
				return dep.types, nil
			}
			importFailed = true
			return nil, errImport
		}),
	}
	if p.Module.Main {
		config.GoVersion = "go" + cmp.Or(p.Module.GoVersion, "1.16")
	}
	path, _, _ := strings.Cut(p.ImportPath, " ") // "p [p.test]" is p
	checked, _ := config.Check(path, c.fset, files, nil)
	if importFailed {
		return nil, errImport
	}
	if len(errs) > 0 {
		return nil, errors.Join(errs...)
	}
	return checked, nil
}

type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }
