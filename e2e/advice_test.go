package e2e

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheProxySaysWhyItRefuses(t *testing.T) {
	upstream, config := serve(t), filepath.Join(t.TempDir(), "config.json")
	if err := os.WriteFile(config, []byte(`{"referers": {"127.0.0.1": "cors read"}, "upstreams": [`+js(serve(t).Listener.Addr().String())+`]}`), 0o644); err != nil {
		t.Fatal(err)
	}
	proxy, p := start(t, "proxy", "--config", config, "--allow-http-loopback"), open(t)
	p.eval(`window.g = attach({urlPolicy: proxyPolicy(` + js(proxy) + `)}); window.refusal = await failure(() => g.load(` + js(upstream.URL+"/") + `))`)
	p.expect(`refusal.message`, upstream.URL+"/ failed to load: status 403: "+upstream.Listener.Addr().String()+" is not a listed upstream")
}
