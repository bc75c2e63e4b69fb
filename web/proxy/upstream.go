package proxy

import (
	"cmp"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"domita/sanitizer"
)

// refusal is an error with the status that it is answered with.
type refusal struct {
	status int
	reason string
}

func (r *refusal) Error() string { return r.reason }

func refuse(status int, format string, args ...any) error {
	return &refusal{status, fmt.Sprintf(format, args...)}
}

// upstreams is the set of host:port that the proxy may reach.
type upstreams map[string]bool

func parseUpstreams(entries []string) (upstreams, error) {
	set := upstreams{}
	for _, entry := range entries {
		u, err := url.Parse("//" + entry)
		if err != nil || u.Host != entry || u.Hostname() == "" || strings.Contains(entry, "*") {
			return nil, fmt.Errorf("the upstream %q is not a host or host:port", entry)
		}
		for _, port := range []string{cmp.Or(u.Port(), "80"), cmp.Or(u.Port(), "443")} {
			set[hostPort(u.Hostname(), port)] = true
		}
	}
	return set, nil
}

func hostPort(host, port string) string {
	if address, err := netip.ParseAddr(host); err == nil {
		host = address.Unmap().String()
	}
	return net.JoinHostPort(sanitizer.Lower(host), strings.TrimLeft(port, "0"))
}

func authority(u *url.URL) string {
	return hostPort(u.Hostname(), cmp.Or(u.Port(), map[string]string{"http": "80", "https": "443"}[u.Scheme]))
}

// checkURL holds for the first request and for every redirect.
func (set upstreams) checkURL(u *url.URL) error {
	switch {
	case u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		return refuse(http.StatusBadRequest, "url must be an absolute http or https URL")
	case u.User != nil:
		return refuse(http.StatusForbidden, "a URL cannot carry credentials")
	case !set[authority(u)]:
		return refuse(http.StatusForbidden, "%s is not a listed upstream", u.Host)
	}
	return nil
}

// reserved are the ranges that are not public though netip calls them global.
// The IPv6 ones can embed a private IPv4 address.
var reserved = func() (prefixes []netip.Prefix) {
	for _, text := range strings.Fields(`0.0.0.0/8 100.64.0.0/10 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 198.18.0.0/15 198.51.100.0/24
		203.0.113.0/24 240.0.0.0/4 ::/8 100::/64 2001::/23 2001:db8::/32 2002::/16 fec0::/10`) {
		prefixes = append(prefixes, netip.MustParsePrefix(text))
	}
	return prefixes
}()

// checkAddress is a pure function of the address that is about to be dialled,
// so a name that resolves to a private one, now or later, gains nothing.
func (set upstreams) checkAddress(to netip.AddrPort) error {
	address := to.Addr().Unmap().WithZone("")
	public := address.IsGlobalUnicast() && !address.IsPrivate() && !slices.ContainsFunc(reserved, func(p netip.Prefix) bool { return p.Contains(address) })
	if public || set[hostPort(address.String(), strconv.Itoa(int(to.Port())))] {
		return nil
	}
	return refuse(http.StatusForbidden, "the upstream has a private or loopback address that is not listed literally")
}

// transport never uses the environment's proxy, whose address would be the one checked.
func (set upstreams) transport() *http.Transport {
	dialer := net.Dialer{Timeout: 10 * time.Second, Control: func(_, address string, _ syscall.RawConn) error {
		to, err := netip.ParseAddrPort(address)
		if err != nil {
			return err
		}
		return set.checkAddress(to)
	}}
	return &http.Transport{
		DialContext: dialer.DialContext, ForceAttemptHTTP2: true, DisableCompression: true,
		MaxIdleConns: 256, MaxIdleConnsPerHost: 32, IdleConnTimeout: time.Minute, MaxResponseHeaderBytes: 64 << 10,
	}
}
