//go:build ignore

// This stands in for a toolchain's go command on Windows, where a shell script cannot. It only
// tells its GOROOT and its version.
package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

func main() {
	self, err := os.Executable()
	if err != nil {
		log.Fatal(err)
	}
	goroot := filepath.Dir(filepath.Dir(self))
	if len(os.Args) > 1 && os.Args[1] == "env" {
		fmt.Println(goroot)
		return
	}
	text, err := os.ReadFile(filepath.Join(goroot, "VERSION"))
	if err != nil {
		log.Fatal(err)
	}
	name, _, _ := strings.Cut(string(text), "\n")
	fmt.Printf("go version %s %s/%s\n", name, runtime.GOOS, runtime.GOARCH)
}
