package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"domita/sanitizer/html"
	"domita/sanitizer/whitelist"
)

func sanitizeCommand(flags *flag.FlagSet) func(env, []string) error {
	locations := []*string{
		flags.String("html_property_schema", "", "the whitelist of elements: a `FILE`, or a file: or resource: URI"),
		flags.String("html_attrib_schema", "", "the whitelist of attributes: a `FILE`, or a file: or resource: URI"),
		flags.String("css_prop_schema", "", "the whitelist of CSS: a `FILE`, or a file: or resource: URI"),
	}
	encoding := flags.String("encoding", "", "the `LABEL` of the input's encoding. It overrides what the input declares, but not a byte-order mark")
	verbose := flags.Bool("verbose", false, "say on standard error what is dropped, and why")
	return func(e env, args []string) (err error) {
		var lists [3]*whitelist.List
		for i, location := range locations {
			if lists[i], err = loadList(e, *location); err != nil {
				return err
			}
		}
		var guest html.Standalone
		if *verbose {
			guest.OnReport = func(_, message string) { fmt.Fprintf(e.err, "%+q\n", message) }
		}
		s, err := html.New(lists[0], lists[1], lists[2], guest)
		if err != nil {
			return err
		}
		markup, err := readMarkup(e, args, *encoding)
		if err != nil {
			return err
		}
		result, err := s.Sanitize(markup, html.Options{Standalone: true})
		if err == nil {
			_, err = e.out.Write(result.Markup)
		}
		return err
	}
}

// readMarkup decodes as a browser would.
func readMarkup(e env, args []string, label string) ([]byte, error) {
	if _, err := htmlindex.Get(label); label != "" && err != nil {
		return nil, fmt.Errorf("there is no encoding %q", label)
	}
	in := e.in
	if len(args) > 0 && args[0] != "-" {
		file, err := os.Open(args[0])
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	// UTF-16 takes up to twice the room of the text.
	data, err := io.ReadAll(io.LimitReader(in, 2*html.MaxSize+3))
	if err != nil {
		return nil, err
	} else if len(data) > 2*html.MaxSize+2 {
		return nil, html.ErrSize
	}
	return decode(e, data, label)
}

func decode(e env, data []byte, label string) ([]byte, error) {
	for _, candidate := range html.Encodings(data, "charset="+label, "document", "") {
		encoding, err := htmlindex.Get(candidate)
		if err != nil {
			continue
		}
		text, err := encoding.NewDecoder().Bytes(data)
		if lost, line := undecodable(data, text, encoding); lost > 0 {
			name, _ := htmlindex.Name(encoding)
			fmt.Fprintf(e.err, "warning: bytes that are not %s were replaced by U+FFFD in %d place(s), from line %d on; name the right encoding with --encoding\n", name, lost, line)
		}
		return bytes.TrimPrefix(text, []byte("\uFEFF")), err
	}
	return data, nil
}

// undecodable counts the replacement characters in a text that its bytes did not hold, and gives the line of the first of all.
func undecodable(data, text []byte, from encoding.Encoding) (count, line int) {
	replacement := []byte("\uFFFD")
	before, _, _ := bytes.Cut(text, replacement)
	count = bytes.Count(text, replacement)
	if written, err := from.NewEncoder().Bytes(replacement); err == nil && count > 0 {
		count -= bytes.Count(data, written)
	}
	return count, 1 + bytes.Count(before, []byte("\n"))
}
