package freshness

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestLifetimes(t *testing.T) {
	// Dates are numbers here, and it is now 100000. A negative lifetime means that the response is not kept.
	for headers, want := range map[string]float64{
		"cache-control: Private, Max-Age=60":      60000,
		"cache-control: max-age=60|age: 50":       10000,
		"cache-control: max-age=60|age: 70":       -1,
		"cache-control: max-age=60,no-store":      -1,
		"cache-control: max-age=60|vary: *":       -1,
		"cache-control: max-age=x|expires: 9e9":   -1,
		"cache-control: no-cache|etag: a":         0,
		"expires: 150000|date: 120000":            30000,
		"expires: never":                          -1,
		"last-modified: 50000":                    5000,
		"last-modified: 50000|pragma: no-cache":   0,
		"last-modified: -9e12":                    longestGuess,
		"content-type: nothing about being fresh": -1,
	} {
		header := func(name string) string {
			_, rest, _ := strings.Cut("|"+headers, "|"+name+": ")
			value, _, _ := strings.Cut(rest, "|")
			return value
		}
		got, storable := Lifetime(100000, header, func(date string) float64 {
			if n, err := strconv.ParseFloat(date, 64); err == nil {
				return n
			}
			return math.NaN()
		})
		if storable != (want >= 0) || storable && got != want {
			t.Errorf("%s: %v, %v", headers, got, storable)
		}
	}
}
