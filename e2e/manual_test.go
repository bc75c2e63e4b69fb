package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"domita/e2e/browser"
)

// example is a fenced block of the manual.
type example struct {
	// Place is its page and the anchor of its heading, such as "trust.md#widgets".
	Place, Language, Code string
}

// manual holds what the README and the docs' Markdown has.
type manual struct {
	examples []example
	// places are the pages and their headings, and links lead from each page to some. Both are paths from the checkout.
	places []string
	links  map[string][]string
}

var (
	manualParts = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$|^#+ ([^\n]+)|\\]\\(([^):]+)\\)")
	punctuation = regexp.MustCompile(`&\w+;|[^\w -]`)
)

func readManual(t *testing.T) manual {
	m := manual{links: map[string][]string{}}
	for _, path := range append(files(t, "../docs/*.md"), "../README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		page := strings.TrimPrefix(path, "../")
		m.places = append(m.places, page)
		for _, found := range manualParts.FindAllStringSubmatch(string(text), -1) {
			switch language, code, heading, link := found[1], found[2], found[3], found[4]; {
			case heading != "":
				m.places = append(m.places, page+"#"+strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(heading), ""), " ", "-"))
			case strings.HasPrefix(link, "#"):
				m.links[page] = append(m.links[page], page+link)
			case link != "":
				m.links[page] = append(m.links[page], filepath.Join(filepath.Dir(page), link))
			default:
				m.examples = append(m.examples, example{filepath.Base(m.places[len(m.places)-1]), language, code})
			}
		}
	}
	return m
}

// code returns the first example of a language under a heading.
func (m manual) code(t *testing.T, place, language string) string {
	t.Helper()
	i := slices.IndexFunc(m.examples, func(e example) bool { return e.Place == place && e.Language == language })
	if i < 0 {
		t.Fatal(place, "has no example in", language)
	}
	return m.examples[i].Code
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	m := readManual(t)
	for page, links := range m.links {
		for _, link := range links {
			if _, err := os.Stat(filepath.Join(browser.Root(), link)); err != nil && !slices.Contains(m.places, link) {
				t.Error(page, "links to", link)
			}
		}
	}
	for _, place := range m.places {
		if strings.HasPrefix(place, "docs/") && !strings.Contains(place, "#") && !slices.Contains(m.links["README.md"], place) {
			t.Error("the README does not list", place)
		}
	}
}
