package proxy

import (
	"net/http"
	"testing"
)

func TestNoSpellingOfAPathMissesItsFilters(t *testing.T) {
	r := newRig(t, `, "forms": {"@/shop/order": {"qty": "integer:0:10"}, "@/shop/note": {"qty": "string"}}`, func(out http.ResponseWriter, r *http.Request) {
		if to := r.URL.Query().Get("to"); to != "" {
			out.Header().Set("Location", to)
			out.WriteHeader(http.StatusTemporaryRedirect)
		}
		echo(out, r)
	})
	for _, path := range []string{
		"/shop//../order", "/shop/a%2fb/../order", `/shop/a\b/../order`, "/shop/a%5cb/%2e%2e/order", "/shop/%2e/../order", "/shop/x/..;/order",
		"/shop/..;/../order", "/shop;a%2fb/order", `/shop;a\b/order`, "/shop/%256frder", "/shop%252forder", "/shop/order%00.png", "/shop/order%3fx/y",
		"/shop/order%23", "/shop/order.", "/shop/order%20", "//shop/./order//", "/%C5%BFhop/%EF%BD%8Frder", "/shop/order/x%2fy/..", "/shop/order;%",
	} {
		r.expect(422, "too-large", path, ":qty=15")
		r.expect(422, "missing", path+"?qty=15", "")
	}
	for _, path := range []string{"/shop/order/history", "/shop/orders", "/order", "/shop/a%2fb/order", "/x/../shop", "/shop/x;v=1/order"} {
		r.expect(200, "[|qty=15]", path, ":qty=15")
	}
	r.expect(400, "more than one form", "/shop/order/..%2fnote", ":qty=15")
	r.expect(403, "past its filters", "/go?to=/shop/a%252fb/%252e%252e/order", ":qty=15")
}

func TestAFilteredFormGetsOnlyItsConfiguredQuery(t *testing.T) {
	r := newRig(t, `, "formsFromQuery": ["@/find?in=books"], "forms": {"@/?do=order": {"qty": "integer"}, "@/find?in=books": {"q": "string"}}`, echo)
	r.expect(200, "[do=order|qty=1]", "/?admin=1&do=order&do=erase&x=1;qty=99&qty.=99", ":qty=1")
	r.expect(200, "[in=books&q=100%25|]", "/find?q=100%&in=books&admin=1", "")
}

func TestURLsThatBrowsersSendPass(t *testing.T) {
	r := newRig(t, "", func(out http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/go" {
			out.Header().Set("Location", "/5%?d=%#%")
			out.WriteHeader(http.StatusFound)
		}
		_, _ = out.Write([]byte(r.URL.Path))
		echo(out, r)
	})
	r.expect(200, "/[d=100%|a=1]", "/?d=100%", ":a=1")
	r.expect(200, "/100%[d=%zz%20;|]", "/100%?d=%zz ;#%", "")
	r.expect(200, "/5%[d=%|]", "/go", "")
	r.expect(400, `field "token" has the name`, "/?d=%&x=1;%74oken=evil", "token=t")
}

func TestMultipartNamesArriveAsTheBrowserWroteThem(t *testing.T) {
	r := newRig(t, "", echo)
	expect := func(status int, want string, dispositions ...string) {
		t.Helper()
		body := ""
		for _, disposition := range dispositions {
			body += "--b\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\nx\r\n"
		}
		r.expect(status, want, "/", body+"--b--", "Content-Type", "multipart/form-data; boundary=b")
	}
	for _, rest := range []string{`a\b"`, `c\"`, `a\\b\;"`, `a%22b"`, `c\"; filename="d\e\"`, `f"; filename=""`} {
		expect(200, `; name="`+rest+"\r\n", `name=":`+rest)
	}
	expect(200, `name="a%22b"`, `name=":a\"b"`)
	expect(200, `name="token"`, `name=token`)
	expect(400, "with a name", `filename="x"`)
	expect(400, "ends in a backslash", `name=":c\"; filename="; name=token; x="`)
	expect(400, "has the name", `name=":to\ken"`, `name="token"`)
}
