package proxy

import (
	"log/slog"
	"maps"
	"slices"
	"strings"

	"domita/web/proxy/referer"
)

// The rights that the routes ask for.
const (
	readRight  = "read"
	writeRight = "write"
)

// warnOfIdleRights names each right that grants nothing here, since a misspelt one shows only as a 403.
func warnOfIdleRights(referers map[string]string, log *slog.Logger) {
	for _, host := range slices.Sorted(maps.Keys(referers)) {
		for right := range strings.FieldsSeq(referers[host]) {
			switch lower := strings.ToLower(right); {
			case lower == readRight && right != lower:
				log.Warn("a right with a capital holds for POST only, and /fetch is a GET: write read", "referer", host, "right", right)
			case lower != readRight && lower != writeRight && lower != referer.CORS:
				log.Warn("no route uses this right: the rights are read, write and cors", "referer", host, "right", right)
			}
		}
	}
}
