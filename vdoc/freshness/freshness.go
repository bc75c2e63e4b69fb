// Package freshness applies the rules of RFC 9111 for how long a response may be reused.
package freshness

import (
	"math"
	"strconv"
	"strings"
)

// longestGuess bounds a lifetime that is only inferred from the last change.
const longestGuess = 24 * 60 * 60 * 1000

// Lifetime returns for how many more milliseconds a response is fresh, and
// whether it is worth keeping, which it also is if it can be revalidated.
// Times are milliseconds since 1970, and parse gives NaN for what is not a date.
func Lifetime(now float64, header func(name string) string, parse func(date string) float64) (left float64, storable bool) {
	directives := map[string]string{}
	for directive := range strings.SplitSeq(strings.ToLower(header("cache-control")), ",") {
		name, argument, _ := strings.Cut(strings.TrimSpace(directive), "=")
		directives[name] = strings.Trim(argument, `"`)
	}
	has := func(name string) bool { _, given := directives[name]; return given }
	if has("no-store") || strings.Contains(header("vary"), "*") {
		return 0, false
	}
	date := parse(header("date"))
	if math.IsNaN(date) {
		date = now
	}
	switch {
	case has("no-cache") || header("cache-control") == "" && strings.Contains(header("pragma"), "no-cache"):
	case has("max-age"):
		left = seconds(directives["max-age"])
	case header("expires") != "":
		left = parse(header("expires")) - date
	default:
		left = min((date-parse(header("last-modified")))/10, longestGuess)
	}
	if left -= seconds(header("age")); left > 0 {
		return left, true
	}
	return 0, header("etag") != "" || header("last-modified") != ""
}

func seconds(text string) float64 {
	n, _ := strconv.ParseUint(text, 10, 32)
	return float64(n) * 1000
}
