package js_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// nameAt maps the functions that take the name of a property to that argument's place.
var nameAt = map[string]int{
	"Get": 0, "Set": 0, "Call": 0, "Attempt": 0, "AttemptGet": 0, "Has": 0,
	"js.New": 0, "js.Later": 1, "js.LaterAttempt": 1, "js.LaterSet": 1, "js.Tail": 1, "EndWith": 1, "Fire": 2, "events.Prepared": 0,
}

// namesIn calls found with each name that a file gives to JavaScript as a literal.
func namesIn(file *ast.File, found func(*ast.BasicLit)) {
	literal := func(e ast.Expr) {
		if text, ok := e.(*ast.BasicLit); ok && text.Kind == token.STRING {
			found(text)
		}
	}
	qualified := func(e ast.Expr) (full, last string) {
		selector, ok := e.(*ast.SelectorExpr)
		if !ok {
			return "", ""
		} else if from, ok := selector.X.(*ast.Ident); ok {
			return from.Name + "." + selector.Sel.Name, selector.Sel.Name
		}
		return "", selector.Sel.Name
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.CallExpr:
			full, last := qualified(node.Fun)
			at, takes := nameAt[full]
			if !takes {
				at, takes = nameAt[last]
			}
			if takes && at < len(node.Args) {
				literal(node.Args[at])
			}
		case *ast.CompositeLit:
			if full, _ := qualified(node.Type); full == "js.Fields" {
				for _, pair := range node.Elts {
					literal(pair.(*ast.KeyValueExpr).Key)
				}
			}
		}
		return true
	})
}

// A misspelt name would read as undefined, which in a guard can fail open.
func TestEveryNameThatGoUsesIsInAStandard(t *testing.T) {
	list := exec.Command("node", "testdata/names.mjs")
	list.Stderr = os.Stderr
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	known, files, checked := strings.Fields(string(output)), token.NewFileSet(), 0
	for _, folder := range []string{"focus", "tamed", "vdoc", "vtable"} {
		err := filepath.WalkDir("../../"+folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, ".gen.go") {
				return err
			}
			file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
			if err == nil {
				namesIn(file, func(text *ast.BasicLit) {
					name, _ := strconv.Unquote(text.Value)
					if _, ok := slices.BinarySearch(known, name); !ok && name != "" {
						t.Errorf("%s: neither Web IDL nor JavaScript has %s", files.Position(text.Pos()), text.Value)
					}
					checked++
				})
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if checked < 500 {
		t.Error("only", checked, "names were checked")
	}
}
