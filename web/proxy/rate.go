package proxy

import (
	"net/netip"
	"sync"

	"golang.org/x/time/rate"
)

// mostClients bounds the memory of the rate limit.
const mostClients = 10000

// limiter has a bucket for each client address, or IPv6 /64.
type limiter struct {
	limits  Limits
	lock    sync.Mutex
	buckets map[netip.Prefix]*rate.Limiter
}

func (l *limiter) allow(remote string) bool {
	from, _ := netip.ParseAddrPort(remote)
	address := from.Addr().Unmap()
	client, _ := address.Prefix(min(address.BitLen(), 64))
	l.lock.Lock()
	defer l.lock.Unlock()
	if l.buckets[client] == nil {
		if l.buckets == nil || len(l.buckets) >= mostClients {
			l.buckets = map[netip.Prefix]*rate.Limiter{}
		}
		l.buckets[client] = rate.NewLimiter(rate.Limit(l.limits.RequestsPerSecond), l.limits.Burst)
	}
	return l.buckets[client].Allow()
}
