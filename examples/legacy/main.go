// Legacy is written in an older style, so that go fix has something to say.
package main

import "strings"

func contains(words []string, word string) bool {
	for _, w := range words {
		if w == word {
			return true
		}
	}
	return false
}

func main() {
	words := strings.Fields("select verify cache")
	for i := 0; i < 3; i++ {
		println(i, contains(words, "verify"))
	}
}
