// Syntax answers the gate's questions about Go source. It reads a JSON list of requests from
// standard input, and prints a list of answers in the same order.
//
//	syntax outline   where a file's comments and declarations are
//	syntax tidy      a fixed file, formatted and without the imports that it no longer uses
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	var err error
	switch strings.Join(os.Args[1:], " ") {
	case "outline":
		err = serve(outline)
	case "tidy":
		err = serve(tidy)
	default:
		log.Fatal("usage: syntax outline|tidy")
	}
	if err != nil {
		log.Fatal(err)
	}
}

// serve reads the list of requests from standard input, and prints the answer to each.
func serve[Request, Answer any](answer func(Request) (Answer, error)) error {
	var requests []Request
	err := json.NewDecoder(os.Stdin).Decode(&requests)
	answers := make([]Answer, len(requests))
	for i := 0; i < len(requests) && err == nil; i++ {
		answers[i], err = answer(requests[i])
	}
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(answers)
}

// A source is a parsed file.
type source struct {
	*ast.File
	fset *token.FileSet
}

// parse returns as much of a file as it can, even with an error.
func parse(text string) (source, error) {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", text, parser.ParseComments)
	return source{file, fset}, err
}

// at returns the real position of pos, whatever //line directives claim.
func (s source) at(pos token.Pos) token.Position {
	return s.fset.PositionFor(pos, false)
}

// declStarts returns where each declaration after the imports starts, with its doc comment.
func (s source) declStarts() []token.Position {
	var starts []token.Position
	for _, decl := range s.Decls {
		var doc *ast.CommentGroup
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			doc = decl.Doc
		case *ast.GenDecl:
			if decl.Tok == token.IMPORT {
				continue
			}
			doc = decl.Doc
		}
		if doc != nil {
			starts = append(starts, s.at(doc.Pos()))
		} else {
			starts = append(starts, s.at(decl.Pos()))
		}
	}
	return starts
}
