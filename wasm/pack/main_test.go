package main

import "testing"

func TestSegmentsAreJoinedAndOtherSectionsKept(t *testing.T) {
	const start = "\x00asm\x01\x00\x00\x00" + "\x01\x01\x00"
	got, err := pack([]byte(start + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"))
	if want := start + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"; string(got) != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := pack([]byte(start + "\x0b\x05\x01\x01\x02ab")); err == nil {
		t.Error("a passive segment was accepted")
	}
}
