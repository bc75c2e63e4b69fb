package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func output(t *testing.T, environment []string, name string, args ...string) string {
	t.Helper()
	command := exec.Command(name, args...)
	command.Env, command.Stderr = environment, os.Stderr
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s %v: %v", name, args, err)
	}
	return string(out)
}

func TestPackedProgramDoesWhatTheNativeOneDoes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "knots.wasm")
	output(t, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "build", "-ldflags=-s -w", "-o", path, "./testdata/knots")
	module, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	packed, err := pack(module)
	if err != nil {
		t.Fatal(err)
	} else if len(packed) > len(module)*9/10 {
		t.Errorf("%d bytes became %d, so pack no longer knows the compiler's output", len(module), len(packed))
	} else if err := os.WriteFile(path, packed, 0o644); err != nil {
		t.Fatal(err)
	}
	runner := filepath.Join(strings.TrimSpace(output(t, nil, "go", "env", "GOROOT")), "lib/wasm/wasm_exec_node.js")
	if got, want := output(t, []string{}, "node", runner, path), output(t, nil, "go", "run", "./testdata/knots"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestSegmentsAreJoinedAndOtherSectionsKept(t *testing.T) {
	const start = "\x00asm\x01\x00\x00\x00" + "\x01\x01\x00"
	const far = "\x00\x41\x80\x08\x0b\x01d"
	got, err := pack([]byte(start + "\x0b\x15\x03" + "\x00\x41\x05\x0b\x01c" + far + "\x00\x41\x01\x0b\x02ab"))
	if want := start + "\x0b\x12\x02" + "\x00\x41\x01\x0b\x05ab\x00\x00c" + far; string(got) != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := pack([]byte(start + "\x0b\x06\x01\x01\x03abc")); err == nil {
		t.Error("a passive segment was accepted")
	}
}
