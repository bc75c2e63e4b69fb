package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestTheDocumentedLinesImportThePackages(t *testing.T) {
	manual, _ := os.ReadFile("../../docs/go.md")
	block := func(language string) string {
		_, rest, _ := strings.Cut(string(manual), "```"+language+"\n")
		code, _, _ := strings.Cut(rest, "```")
		return code
	}
	project := filepath.Dir(file(t, "main.go", block("go")))
	checkout, _ := filepath.Abs("../..")
	if err := os.Symlink(checkout, filepath.Join(project, "..", "domita")); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("sh", "-ec", "go mod init mine\n"+block("sh")+"go run .")
	// The checkout has already fetched and checked these modules.
	command.Dir, command.Env = project, append(os.Environ(), "GONOSUMDB=*", "GOFLAGS=")
	if out, err := command.CombinedOutput(); err != nil || !strings.HasSuffix(string(out), "<b>Hello</b> <nil>\n") {
		t.Error(string(out), err)
	}
}
