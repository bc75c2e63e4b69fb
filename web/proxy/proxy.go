// Package proxy fetches guests' resources and submits their forms, for the
// referers and to the upstreams that its configuration lists.
package proxy

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"time"

	"domita/web/proxy/referer"
)

const mostRedirects = 5

type proxy struct {
	referers  *referer.Whitelist
	upstreams upstreams
	forms     formRules
	limits    Limits
	limiter   limiter
	client    http.Client
	log       *slog.Logger
}

// New makes the handler of GET /fetch, POST /submit and GET /healthz. A nil log is the default one.
func New(config Config, log *slog.Logger) (http.Handler, error) {
	l, d := config.Limits, defaultLimits
	if l.ResponseBytes < 0 || l.FormBytes < 0 || l.Seconds < 0 || l.RequestsPerSecond < 0 || l.Burst < 0 {
		return nil, errors.New("a limit cannot be negative")
	}
	p := &proxy{log: cmp.Or(log, slog.Default()), limits: Limits{
		cmp.Or(l.ResponseBytes, d.ResponseBytes), cmp.Or(l.FormBytes, d.FormBytes), cmp.Or(l.Seconds, d.Seconds),
		cmp.Or(l.RequestsPerSecond, d.RequestsPerSecond), cmp.Or(l.Burst, d.Burst),
	}}
	var err error
	if p.referers, err = referer.New(config.Referers); err != nil {
		return nil, err
	} else if p.upstreams, err = parseUpstreams(config.Upstreams); err != nil {
		return nil, err
	} else if p.forms, err = parseForms(config); err != nil {
		return nil, err
	}
	warnOfIdleRights(config.Referers, p.log)
	p.referers.AllowHTTPLoopback, p.limiter.limits = config.AllowHTTPLoopback, p.limits
	p.client = http.Client{Transport: orderly{p.upstreams.transport()}, CheckRedirect: p.checkRedirect}

	mux := http.NewServeMux()
	mux.Handle("/fetch", p.route(http.MethodGet, readRight, p.fetchRequest))
	mux.Handle("/submit", p.route(http.MethodPost, writeRight, p.submitRequest))
	mux.HandleFunc("GET /healthz", func(out http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(out, "ok\n") })
	return mux, nil
}

func (p *proxy) checkRedirect(next *http.Request, via []*http.Request) error {
	next.Header.Del("Referer")
	if len(via) > mostRedirects {
		return refuse(http.StatusBadGateway, "the upstream redirects more than %d times", mostRedirects)
	} else if err := p.upstreams.checkURL(next.URL); err != nil {
		return refuse(http.StatusForbidden, "a redirect was refused: %v", err)
	}
	if next.Method != http.MethodPost && next.URL.RawQuery == "" {
		return nil
	}
	first, _ := p.forms.find(via[0].URL)
	if rule, err := p.forms.find(next.URL); err != nil || rule != nil && rule != first {
		return refuse(http.StatusForbidden, "a redirect was refused: it would bring fields to a form past its filters")
	}
	return nil
}

// builder makes the upstream request for a client's.
type builder func(r *http.Request, target *url.URL) (*http.Request, error)

func (p *proxy) route(method, right string, build builder) http.Handler {
	return p.referers.Middleware(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		start := time.Now()
		deadline := start.Add(time.Duration(p.limits.Seconds * float64(time.Second)))
		ctx, cancel := context.WithDeadline(r.Context(), deadline)
		defer cancel()
		// A slow client is bounded too, with a moment more to hear why.
		control := http.NewResponseController(out)
		_, _ = control.SetReadDeadline(deadline.Add(time.Second)), control.SetWriteDeadline(deadline.Add(time.Second))
		inert(out.Header())
		r = r.WithContext(ctx)
		r.Body = http.MaxBytesReader(out, r.Body, p.limits.FormBytes)

		response, err := p.ask(r, method, right, build)
		var status int
		if err != nil {
			status = answerError(out, method, err)
		} else {
			status, err = response.StatusCode, p.relay(out, response)
		}
		// The query may hold what a user typed, so only the host is logged.
		target, _ := targetOf(r)
		p.log.Info("request", "route", r.URL.Path, "upstream", cmp.Or(target, &url.URL{}).Host, "referer", p.referers.From(r).Origin,
			"status", status, "duration", time.Since(start), "error", loggable(err))
		if err != nil && response != nil {
			panic(http.ErrAbortHandler) // part of a body must not look like the whole
		}
	}))
}

func (p *proxy) ask(r *http.Request, method, right string, build builder) (*http.Response, error) {
	grant := p.referers.From(r)
	switch {
	case !grant.Has(right):
		return nil, refuse(http.StatusForbidden, "%s", grant.Lacks(right))
	case r.Method != method:
		return nil, refuse(http.StatusMethodNotAllowed, "this route takes %s", method)
	case r.Header.Get("Service-Worker") != "":
		return nil, refuse(http.StatusForbidden, "a service worker cannot come through the proxy")
	case !p.limiter.allow(r.RemoteAddr):
		return nil, refuse(http.StatusTooManyRequests, "more than %v requests a second", p.limits.RequestsPerSecond)
	}
	target, err := targetOf(r)
	if err != nil {
		return nil, err
	} else if err := p.upstreams.checkURL(target); err != nil {
		return nil, err
	}
	request, err := build(r, target)
	if err != nil {
		return nil, err
	}
	copyHeaders(request.Header, r.Header, "Accept", "Accept-Language")
	request.Header.Set("Accept-Encoding", "identity")
	response, err := p.client.Do(request)
	if wrapper, ok := errors.AsType[*url.Error](err); ok {
		return nil, wrapper.Err
	}
	if err := p.vet(r, response); err != nil {
		_ = response.Body.Close()
		return nil, err
	}
	return response, nil
}

func (p *proxy) tooLarge() error {
	return refuse(http.StatusBadGateway, "the response is larger than the limit of %d bytes", p.limits.ResponseBytes)
}

func (p *proxy) fetchRequest(r *http.Request, target *url.URL) (*http.Request, error) {
	// A query is how a GET form arrives, and must not be a way past the form's filters.
	if target.RawQuery != "" {
		if err := p.filterQuery(target); err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequestWithContext(r.Context(), http.MethodGet, target.String(), nil)
	if err == nil {
		copyHeaders(request.Header, r.Header, "Range", "If-Range", "If-Match", "If-None-Match", "If-Modified-Since", "If-Unmodified-Since",
			"Cache-Control", "Pragma")
	}
	return request, err
}

func (p *proxy) filterQuery(target *url.URL) error {
	rule, err := p.forms.find(target)
	if rule == nil {
		return err
	}
	fields, err := rule.apply(nil, target)
	target.RawQuery = strings.Trim(target.RawQuery+"&"+encodeURL(fields), "&")
	return err
}
