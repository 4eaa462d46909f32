package main

import (
	"go/ast"
	"go/format"
	"go/token"
	"maps"
	pathpkg "path"
	"slices"
	"strconv"
	"strings"
)

// A TidyRequest holds a file before and after the analyzers' edits. The edits add the imports that
// a fix needs, but do not remove imports that become unused. go fix does that afterwards, and so
// does tidy.
type TidyRequest struct {
	Before string            `json:"before"`
	After  string            `json:"after"`
	Names  map[string]string `json:"names"` // package names, by import path
}

// A Tidied is the file as go fix would write it.
type Tidied struct {
	Text     string   `json:"text"`
	BodyLine int      `json:"bodyLine"` // of the first declaration after the imports, or 0
	Dropped  []string `json:"dropped"`  // the names of the imports that were removed

	// Unnamed lists the import paths that may now be unused, but whose package names are not in
	// Names. A package's name need not be the last element of its path, so tidy cannot guess it.
	// The caller should look the names up and send the request again.
	Unnamed []string `json:"unnamed"`
}

// tidy removes the imports that the edits left unused, and formats the file.
func tidy(r TidyRequest) (Tidied, error) {
	t := Tidied{Text: r.After, Dropped: []string{}, Unnamed: []string{}}
	before, _ := parse(r.Before)
	after, err := parse(r.After)
	if err != nil {
		return t, nil // the compiler will say what is wrong with the fix
	}

	used, lost := qualifiers(after), qualifiers(before)
	maps.DeleteFunc(lost, func(name string, _ bool) bool { return used[name] })
	ast.SortImports(after.fset, after.File)
	for _, spec := range after.Imports {
		path, _ := strconv.Unquote(spec.Path.Value)
		name, known := r.Names[path]
		if spec.Name != nil {
			name, known = spec.Name.Name, true
		}
		// The inliner may add an import and then not use it, such as io/fs when it inlines
		// ioutil.WriteFile. The analyzers in the current x/tools remove such an import again, but
		// go fix does not.
		added := name != "_" && name != "." && !before.imports(spec.Path.Value)
		if lost[name] || added && known && !used[name] {
			after.removeImport(spec)
			t.Dropped = append(t.Dropped, name)
		} else if !known && (len(lost) > 0 || added && !used[pathpkg.Base(path)]) {
			t.Unnamed = append(t.Unnamed, path)
		}
	}

	var text strings.Builder
	if err := format.Node(&text, after.fset, after.File); err != nil {
		return t, err
	}
	t.Text = text.String()
	formatted, _ := parse(t.Text)
	if starts := formatted.declStarts(); len(starts) > 0 {
		t.BodyLine = starts[0].Line
	}
	return t, nil
}

// qualifiers returns the names that may refer to imported packages: each x in a selector x.y,
// unless x is declared in the file.
func qualifiers(s source) map[string]bool {
	names := make(map[string]bool)
	for node := range ast.Preorder(s.File) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			if x, ok := selector.X.(*ast.Ident); ok && x.Obj == nil {
				names[x.Name] = true
			}
		}
	}
	return names
}

// imports reports whether the file imports a path, which is given with its quotes.
func (s source) imports(quoted string) bool {
	return slices.ContainsFunc(s.Imports, func(spec *ast.ImportSpec) bool { return spec.Path.Value == quoted })
}

// removeImport removes an import in the same way as go fix. The import's comments stay, unless
// exactly one other import remains in the declaration.
func (s source) removeImport(spec *ast.ImportSpec) {
	s.Decls = slices.DeleteFunc(s.Decls, func(d ast.Decl) bool {
		decl, ok := d.(*ast.GenDecl)
		if !ok || decl.Tok != token.IMPORT {
			return false
		}
		i := slices.Index(decl.Specs, ast.Spec(spec))
		if i < 0 {
			return false
		}
		line := s.at(spec.Pos()).Line
		if i > 0 && s.at(decl.Specs[i-1].Pos()).Line == line-1 && s.at(decl.Rparen).Line > line {
			s.fset.File(spec.Pos()).MergeLine(line) // or a blank line would take its place
		}
		decl.Specs = slices.Delete(decl.Specs, i, i+1)
		if len(decl.Specs) == 1 {
			s.Comments = slices.DeleteFunc(s.Comments, func(c *ast.CommentGroup) bool {
				return c == spec.Doc || c == spec.Comment
			})
		}
		return len(decl.Specs) == 0
	})
}
