package seam_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	_ "domita/tamed"
	_ "domita/vdoc/attach"
	"domita/vtable"
	"domita/vtable/seam"
)

func TestBothSidesAreThoseOfTheDeclaration(t *testing.T) {
	if output, err := exec.Command("node", "generate/main.mjs", "--check").CombinedOutput(); err != nil {
		t.Errorf("%s%v", output, err)
	}
}

func TestEveryServiceIsServed(t *testing.T) {
	if names := seam.Unserved(); len(names) > 0 {
		t.Error(names)
	}
	if len(vtable.All()) > seam.MostInterfaces {
		t.Error("the kernel has no room for", len(vtable.All()), "interfaces")
	}
}

func TestAMistakeInGoFailsTheBuild(t *testing.T) {
	for mistake, complaint := range map[string]string{
		"g.Then().SettleElemnt(js.Null)":                    "SettleElemnt undefined",
		"g.Then().SettleElement()":                          "not enough arguments",
		"seam.ServeAdmit(func(Guest) bool { return true })": "does not match",
		"g.StaleStyle()":                                    "StaleStyle undefined",
		"styleEpoc.Get(g)":                                  "undefined: styleEpoc",
		`importEpoch.Set(g, "1")`:                           "as int value",
		"importEpoch.Get(js.Null)":                          "as Guest value",
	} {
		folder := t.TempDir()
		target, _ := filepath.Abs("../../vdoc/mistake.go")
		overlay, _ := json.Marshal(map[string]any{"Replace": map[string]string{target: filepath.Join(folder, "mistake.go")}})
		write(t, folder, "overlay.json", string(overlay))
		write(t, folder, "mistake.go", `package vdoc; import ("domita/vtable/js"; "domita/vtable/seam"); func _(g Guest, _ js.Value, _ seam.Op) {`+mistake+`}`)
		if output, err := exec.Command("go", "build", "-overlay", filepath.Join(folder, "overlay.json"), "../../vdoc").CombinedOutput(); err == nil || !strings.Contains(string(output), complaint) {
			t.Errorf("%s: %s", mistake, output)
		}
	}
}

func TestAMistakeInTheKernelFailsTheBuild(t *testing.T) {
	mistakes := []string{"go.admitt(guest, document)", "go.admit(guest)", "go.admit(guest, 'node')", "go.beginGuest(guest).absnt", "Op.reed"}
	root, _ := filepath.Abs("../..")
	folder := t.TempDir()
	write(t, folder, "tsconfig.json", `{"extends": "`+root+`/tsconfig.json", "include": ["mistakes.ts"]}`)
	write(t, folder, "mistakes.ts", "import * as go from '"+root+"/web/kernel/bridge/services.gen.ts'; import { type Guest, Op } from '"+root+
		"/web/kernel/bridge/seam.gen.ts'; import type {} from '"+root+"/web/kernel/language/lockdown.ts'; declare const guest: Guest; go.admit(guest, document);\n"+strings.Join(mistakes, ";\n"))
	output, _ := exec.Command("../../node_modules/.bin/tsc", "--project", folder).CombinedOutput()
	for i, mistake := range append([]string{"what is right"}, mistakes...) {
		if failed := strings.Contains(string(output), "mistakes.ts("+string(rune('1'+i))+","); failed != (i > 0) {
			t.Errorf("%s fails: %v\n%s", mistake, failed, output)
		}
	}
}

func write(t *testing.T, folder, name, text string) {
	if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}
