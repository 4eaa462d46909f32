package main

import "go/ast"

// An Outline describes a file. Lines count from 1, and offsets are in bytes.
type Outline struct {
	PackageLine int       `json:"packageLine"`
	DeclOffsets []int     `json:"declOffsets"` // of the declarations after the imports
	Comments    []Comment `json:"comments"`
}

// A Comment is one // or /* */ comment, with the lines that it would apply to if it were a linter
// directive.
type Comment struct {
	Text   string `json:"text"`
	Offset int    `json:"offset"`

	// The lines that golangci-lint's //nolint covers: the comment's group, and the whole of any
	// syntax node that starts on the line below the group, in the same column.
	FirstLine int `json:"firstLine"`
	LastLine  int `json:"lastLine"`

	// What Staticcheck's //lint:ignore covers: the first line of the comment's node
	// in an ast.CommentMap.
	NodeLine int `json:"nodeLine"`
}

// outline describes the Go file whose source is text.
func outline(text string) (Outline, error) {
	s, _ := parse(text) // go fix reports the errors

	type place struct{ line, column int }
	lastLine := make(map[place]int) // of the largest node that starts there
	for node := range ast.Preorder(s.File) {
		start := s.at(node.Pos())
		p := place{start.Line, start.Column}
		lastLine[p] = max(lastLine[p], s.at(node.End()).Line)
	}
	nodeLine := make(map[*ast.CommentGroup]int)
	for node, groups := range ast.NewCommentMap(s.fset, s.File, s.Comments) {
		for _, group := range groups {
			nodeLine[group] = s.at(node.Pos()).Line
		}
	}

	o := Outline{PackageLine: s.at(s.Package).Line, DeclOffsets: []int{}, Comments: []Comment{}}
	for _, start := range s.declStarts() {
		o.DeclOffsets = append(o.DeclOffsets, start.Offset)
	}
	for _, group := range s.Comments {
		start, end := s.at(group.Pos()), s.at(group.End())
		for _, c := range group.List {
			o.Comments = append(o.Comments, Comment{
				Text:      c.Text,
				Offset:    s.at(c.Pos()).Offset,
				FirstLine: start.Line,
				LastLine:  max(end.Line, lastLine[place{end.Line + 1, start.Column}]),
				NodeLine:  nodeLine[group],
			})
		}
	}
	return o, nil
}
