// Command bench measures Domita against the native DOM and its peers, interleaved
// in one Chromium. An argument limits it to the rows whose name matches that pattern.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/andybalholm/brotli"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

// row is one line of the report: what was measured, and each figure for it.
type row struct {
	Name, Target string
	Figures      []string
}

func main() {
	if err := measure(strings.Join(os.Args[1:], " ")); err != nil {
		log.Fatal(err)
	}
}

func measure(only string) error {
	prepare := exec.Command("node", "e2e/bench/build.mjs")
	prepare.Dir, prepare.Stderr = browser.Root(), os.Stderr
	if err := prepare.Run(); err != nil {
		return err
	}
	ctx, stop, err := browser.Start()
	if err != nil {
		return err
	}
	defer stop()
	server := httptest.NewServer(site())
	defer server.Close()
	if err := chromedp.Do(ctx, chromedp.Navigate(server.URL+"/bench/page.html")); err != nil {
		return err
	}
	if err := unwatch(ctx); err != nil {
		return err
	}
	rows, err := browser.Eval[[]row](ctx, "return (await import('/bench/suite.js')).measure("+strconv.Quote(only)+")")
	if err != nil {
		return err
	}
	if strings.Contains("download", only) {
		sizes, err := download()
		if err != nil {
			return err
		}
		rows = append(rows, row{"download, brotli", "≤ 1200 kB", sizes})
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "work\ttarget\tmedians, and their ratio to the first")
	for _, r := range rows {
		fmt.Fprintf(table, "%s\t%s\t%s\n", r.Name, r.Target, strings.Join(r.Figures, "; "))
	}
	return table.Flush()
}

// unwatch stops DevTools from copying every response, parsing every style sheet again and following every node, which no user pays for.
func unwatch(ctx context.Context) error {
	_, ofNetwork := chromedp.Call(ctx, network.Disable, cdp.Empty{})
	_, ofSheets := chromedp.Call(ctx, css.Disable, cdp.Empty{})
	_, ofNodes := chromedp.Call(ctx, dom.Disable, cdp.Empty{})
	return errors.Join(ofNetwork, ofSheets, ofNodes)
}

func download() (sizes []string, err error) {
	total := 0
	for _, name := range []string{"domita.js", "realm.html", "domita.wasm"} {
		data, err := os.ReadFile(filepath.Join(browser.Root(), "dist", name))
		if err != nil {
			return nil, err
		}
		var packed bytes.Buffer
		writer := brotli.NewWriterOptions(&packed, brotli.WriterOptions{Quality: 11, LGWin: 24})
		if _, err := writer.Write(data); err != nil {
			return nil, err
		} else if err := writer.Close(); err != nil {
			return nil, err
		}
		total += packed.Len()
		sizes = append(sizes, fmt.Sprintf("%s %d kB", name, packed.Len()/1000))
	}
	return append(sizes, fmt.Sprintf("all %d kB", total/1000)), nil
}
