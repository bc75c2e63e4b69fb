package tamed

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"domita/sanitizer/jsontext"
	"domita/vtable"
)

var update = flag.Bool("update", false, "rewrite docs/coverage.md")

func declared() []*vtable.Interface {
	// The properties of a style depend on the browser.
	vtable.Find("CSSStyleDeclaration").More = nil
	return slices.SortedFunc(slices.Values(vtable.All()), func(a, b *vtable.Interface) int { return strings.Compare(a.Name, b.Name) })
}

func TestSignaturesAreThoseOfWebref(t *testing.T) {
	var names []string
	for _, iface := range declared() {
		names = append(names, iface.Name)
	}
	generate := exec.Command("node", "generate/idl.mjs")
	generate.Stdin, generate.Stderr = strings.NewReader(strings.Join(names, "\n")), os.Stderr
	fresh, err := generate.Output()
	if err != nil {
		t.Fatal(err)
	}
	if string(fresh) != idl {
		t.Error("idl.txt differs from @webref/idl: run make generate")
	}
}

func TestEveryMemberIsTamedOrWithheldWithAReason(t *testing.T) {
	for _, iface := range declared() {
		for name, reason := range iface.Reasons() {
			if reason == "" {
				t.Errorf("%s.%s is neither tamed nor withheld", iface.Name, name)
			}
		}
		if parent := iface.IDLParent(); parent != "" && vtable.Find(parent) == nil {
			t.Errorf("%s inherits %s, which is not declared", iface.Name, parent)
		}
	}
}

func TestCoverageTableIsCurrent(t *testing.T) {
	var rows strings.Builder
	tamed, kept := 0, 0
	for _, iface := range declared() {
		var names []string
		handlers := 0
		for _, m := range iface.Tamed() {
			if m.IDL.Kind == "handler" {
				handlers++
			} else if m.IDL.Kind != "const" && m.Name[0] != '#' {
				names = append(names, m.Name)
			}
		}
		tamed, kept = tamed+len(names)+handlers, kept+len(iface.Reasons())
		if handlers > 0 {
			names = append(names, fmt.Sprintf("on… (%d)", handlers))
		}
		byReason := map[string][]string{}
		for _, name := range jsontext.Keys(iface.Reasons()) {
			byReason[iface.Reasons()[name]] = append(byReason[iface.Reasons()[name]], name)
		}
		var reasons []string
		for _, reason := range jsontext.Keys(byReason) {
			reasons = append(reasons, strings.Join(byReason[reason], ", ")+": *"+reason+"*")
		}
		fmt.Fprintf(&rows, "| %s | %s | %s |\n", iface.Name, strings.Join(names, ", "), strings.Join(reasons, "<br>"))
	}
	page := fmt.Sprintf("# Coverage\n\n`make generate` writes this page from the declarations in `tamed/` and from @webref/idl.\n"+
		"Guests have %d interfaces, with %d members tamed and %d withheld. An interface that is not listed does not exist\n"+
		"for them, and neither does a member that the browser lacks.\n\n| interface | tamed | withheld |\n|---|---|---|\n%s",
		len(declared()), tamed, kept, rows.String())
	const path = "../docs/coverage.md"
	if *update {
		if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if current, _ := os.ReadFile(path); string(current) != page {
		t.Error("docs/coverage.md is out of date: run make generate")
	}
}
