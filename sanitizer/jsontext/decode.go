package jsontext

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode turns a saved JSON file into text: UTF-8 or UTF-16, with or without
// a byte-order mark, and with any line ending. It does not guess a code page.
func Decode(data []byte) (string, error) {
	text := string(data)
	if len(data) >= 2 {
		little := data[0] == 0xFF && data[1] == 0xFE || data[0] != 0 && data[1] == 0
		big := data[0] == 0xFE && data[1] == 0xFF || data[0] == 0 && data[1] != 0
		if little || big {
			if len(data)%2 != 0 {
				return "", errors.New("the file is UTF-16 but ends in half a character")
			}
			text = fromUTF16(data, big)
		}
	}
	if !utf8.ValidString(text) {
		bad := strings.IndexRune(text, utf8.RuneError)
		return "", fmt.Errorf("line %d: not UTF-8 or UTF-16; save the file as UTF-8", 1+bytes.Count(data[:bad], []byte{'\n'}))
	}
	text = strings.ReplaceAll(strings.TrimPrefix(text, "\uFEFF"), "\r\n", "\n")
	return strings.ReplaceAll(text, "\r", "\n"), nil
}

func fromUTF16(data []byte, bigEndian bool) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		low, high := data[2*i], data[2*i+1]
		if bigEndian {
			low, high = high, low
		}
		units[i] = uint16(high)<<8 | uint16(low)
	}
	return string(utf16.Decode(units))
}
