// Package referer grants rights to requests by the host of their Referer.
//
// A Referer restrains browsers and authenticates no one: any other client can
// send whichever it likes.
package referer

import (
	"context"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"domita/sanitizer"
)

// CORS is the one right that this package gives a meaning.
const CORS = "cors"

// Whitelist maps hosts to rights. Several can stand side by side.
type Whitelist struct {
	entries []entry
	// AllowHTTPLoopback admits http referers on loopback, for development.
	AllowHTTPLoopback bool
}

type entry struct {
	host    string
	pattern sanitizer.Pattern
	rights  []string
}

// New makes a whitelist. A key is a host, or a pattern between ^ and $ that must
// match a whole host. A value lists rights, and one with a capital holds for POST only.
func New(hosts map[string]string) (*Whitelist, error) {
	w := &Whitelist{}
	for key, rights := range hosts {
		e := entry{host: strings.Trim(sanitizer.Lower(key), "[]"), rights: strings.Fields(rights)}
		if strings.HasPrefix(key, "^") && strings.HasSuffix(key, "$") {
			var err error
			if e.pattern, err = sanitizer.CompileWhole("(?i)" + key); err != nil {
				return nil, fmt.Errorf("the referer %q: %w", key, err)
			}
		} else if _, err := netip.ParseAddr(e.host); err != nil && (key == "" || strings.ContainsAny(key, `/:*^$\ `)) {
			return nil, fmt.Errorf("the referer %q is neither a host, with no scheme or port, nor a pattern between ^ and $", key)
		}
		w.entries = append(w.entries, e)
	}
	return w, nil
}

// Grant is what a request may do.
type Grant struct {
	// Rights are in lower case and in order.
	Rights []string
	// Origin is the referer's, if the request got as far as having one.
	Origin string
	// Why explains a lack of rights.
	Why string
}

// Has reports whether a right is granted.
func (g Grant) Has(right string) bool { return slices.Contains(g.Rights, strings.ToLower(right)) }

// Lacks says that a right is missing, and why.
func (g Grant) Lacks(right string) string {
	return fmt.Sprintf("this needs the right %q: %s", right, g.Why)
}

func isLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return host == "localhost" || err == nil && address.IsLoopback()
}

// Check is a pure function from a request's method and Referer to its rights.
func (w *Whitelist) Check(method, referer string) Grant {
	from, err := url.Parse(referer)
	switch {
	case method != http.MethodGet && method != http.MethodPost:
		return Grant{Why: "only GET and POST have rights"}
	case err != nil || from.Hostname() == "":
		return Grant{Why: "the request has no usable Referer"}
	}
	host := sanitizer.Lower(from.Hostname())
	if from.Scheme != "https" && (from.Scheme != "http" || !w.AllowHTTPLoopback || !isLoopback(host)) {
		return Grant{Why: "the Referer is not https"}
	}
	port := map[string]string{"https": ":443", "http": ":80"}[from.Scheme]
	grant := Grant{Origin: from.Scheme + "://" + strings.TrimSuffix(sanitizer.Lower(from.Host), port), Why: "the whitelist does not give it to " + host + " for " + method}
	for _, e := range w.entries {
		if e.pattern != nil && !e.pattern.MatchString(host) || e.pattern == nil && e.host != host {
			continue
		}
		for _, right := range e.rights {
			if lower := strings.ToLower(right); lower == right || method == http.MethodPost {
				grant.Rights = append(grant.Rights, lower)
			}
		}
	}
	slices.Sort(grant.Rights)
	grant.Rights = slices.Compact(grant.Rights)
	return grant
}

// Middleware answers preflights, adds the CORS headers, and passes on each
// other request with its Grant, which From returns.
func (w *Whitelist) Middleware(next http.Handler) http.Handler {
	return http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		method, header := r.Method, out.Header()
		asked := r.Header.Get("Access-Control-Request-Method")
		preflight := method == http.MethodOptions && asked != ""
		if preflight {
			method = asked
		}
		grant := w.Check(method, r.Referer())
		header.Add("Vary", "Referer, Origin")
		if grant.Has(CORS) {
			header.Set("Access-Control-Allow-Origin", grant.Origin)
		}
		switch {
		case !preflight:
			next.ServeHTTP(out, r.WithContext(context.WithValue(r.Context(), w, grant)))
		case !grant.Has(CORS):
			http.Error(out, grant.Lacks(CORS), http.StatusForbidden)
		default:
			header.Add("Vary", "Access-Control-Request-Method, Access-Control-Request-Headers")
			header.Set("Access-Control-Allow-Methods", method)
			header.Set("Access-Control-Allow-Headers", r.Header.Get("Access-Control-Request-Headers"))
			header.Set("Access-Control-Max-Age", "600")
			out.WriteHeader(http.StatusNoContent)
		}
	})
}

// From returns what this whitelist's Middleware granted a request.
func (w *Whitelist) From(r *http.Request) Grant {
	grant, _ := r.Context().Value(w).(Grant)
	return grant
}
