package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding/htmlindex"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/sanitizer/whitelist"
)

// standalone is the sanitizer.Guest of markup that has no container. It keeps
// the URLs whose scheme cannot run script.
type standalone struct{ reports io.Writer }

func (s standalone) URL(ref, _ string, use sanitizer.Use) (string, bool) {
	ok := sanitizer.Scheme(ref) == "" || sanitizer.SchemeFits(ref, use.Kind)
	if !ok {
		s.Report("url", fmt.Sprintf("the %s URL %q was refused: its scheme cannot be used there", use.Kind, ref))
	}
	return ref, ok
}

func (s standalone) Report(_, message string) { fmt.Fprintf(s.reports, "%+q\n", message) }

func sanitizeCommand(flags *flag.FlagSet) func(env, []string) error {
	locations := []*string{
		flags.String("html_property_schema", "", "the whitelist of elements: a `FILE`, or a file: or resource: URI"),
		flags.String("html_attrib_schema", "", "the whitelist of attributes: a `FILE`, or a file: or resource: URI"),
		flags.String("css_prop_schema", "", "the whitelist of CSS: a `FILE`, or a file: or resource: URI"),
	}
	encoding := flags.String("encoding", "", "the `LABEL` of the input's encoding, if it has no byte-order mark and does not declare it")
	verbose := flags.Bool("verbose", false, "say on standard error what is dropped, and why")
	return func(e env, args []string) (err error) {
		var lists [3]*whitelist.List
		for i, location := range locations {
			if lists[i], err = loadList(e, *location); err != nil {
				return err
			}
		}
		guest := standalone{io.Discard}
		if *verbose {
			guest.reports = e.err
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
	for _, candidate := range html.Encodings(data, "charset="+label, "document", "") {
		if encoding, err := htmlindex.Get(candidate); err == nil {
			data, err = encoding.NewDecoder().Bytes(data)
			return bytes.TrimPrefix(data, []byte("\uFEFF")), err
		}
	}
	return data, nil
}
