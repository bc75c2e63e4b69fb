package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

func TestSanitizeWarnsOfUndecodableBytes(t *testing.T) {
	for _, c := range [][]string{
		{"<meta charset=utf-8>\n\ncaf\xe9 \xff", "\n\ncaf\uFFFD \uFFFD", "not utf-8 were replaced by U+FFFD in 2 place(s), from line 3"},
		{"\x82", "\uFFFD", "not shift_jis", "--encoding", "sjis"},
		{"\xFF\xFEa\x00\x00\xd8", "a\uFFFD", "not utf-16le"},
		{"meant \uFFFD", "meant \uFFFD", ""},
		{"<meta charset=utf-8>\xe6", "ж", "", "--encoding", "windows-1251"},
		{"<?xml version='1.0' encoding='koi8-r'?><b>\xd6</b>", "<b>ж</b>", ""},
	} {
		out, errs, code := domita(c[0], append([]string{"sanitize"}, c[3:]...)...)
		if !strings.HasSuffix(out, c[1]) || !strings.Contains(errs, c[2]) || (errs == "") != (c[2] == "") || code != 0 {
			t.Errorf("%q gives %q, %q, %d", c[0], out, errs, code)
		}
	}
}

func TestTheVersionIsThePackages(t *testing.T) {
	var manifest struct{ Version string }
	data, _ := os.ReadFile("../../package.json")
	if err := json.Unmarshal(data, &manifest); err != nil {
		t.Fatal(err)
	}
	if out, _, code := domita("", "--version"); out != "domita "+manifest.Version+"\n" || code != 0 {
		t.Error(out, code)
	}
}
