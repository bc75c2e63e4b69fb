package demo

import (
	"bytes"
	"encoding/json"
	"html/template"
	"net/http"

	"domita/sanitizer/filter"
)

var pages = template.Must(template.New("").Parse(`
{{define "receipt"}}<!doctype html><link rel="stylesheet" href="shop.css">
<h3>Thank you</h3><p>The shop got <b>{{.Get "qty"}}</b> for <b>{{.Get "name"}}</b>.</p>
<form action="./"><button>Order again</button></form>{{end}}

{{define "refusal"}}<!doctype html><link rel="stylesheet" href="shop.css">
<h3>The order was not sent</h3>
<form action="./">
{{range .}}<input type="hidden" name="{{.Name}}" value="{{.Value}}">{{if .Problem}}<p><b>{{.Label}}:</b> {{.Problem}}</p>{{end}}{{end}}
<button>Back to the order</button></form>{{end}}`))

// shop is the upstream.
func shop() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", folder("site/shop"))
	mux.HandleFunc("POST /order", func(out http.ResponseWriter, r *http.Request) {
		_ = r.ParseForm()
		_ = pages.ExecuteTemplate(out, "receipt", r.PostForm)
	})
	return mux
}

// field is one of the order's, as the refusal shows it and hands it back.
type field struct {
	Name, Label, Problem string
	Value                any
}

// refusedFields reads the proxy's error structure.
func refusedFields(structure []byte) []field {
	var values map[string]any
	_ = json.Unmarshal(structure, &values)
	fields := []field{{Name: "name", Label: "Name"}, {Name: "qty", Label: "Tins"}}
	for i := range fields {
		f := &fields[i]
		f.Value = values[f.Name]
		if failure, failed := f.Value.(map[string]any); failed {
			problem, _ := failure["error"].([]any)
			code, _ := problem[0].(string)
			f.Problem, f.Value = filter.English.Format(&filter.Problem{Code: filter.Code(code), Args: problem[1:]}), ""
			// A problem with a text gives its length, not the text.
			if f.Name == "qty" && len(problem) > 1 {
				f.Value = problem[1]
			}
		}
	}
	return fields
}

// refusalCatcher holds back the body of a 422, and passes on any other response.
type refusalCatcher struct {
	http.ResponseWriter
	refusal *bytes.Buffer
}

func (c *refusalCatcher) Unwrap() http.ResponseWriter { return c.ResponseWriter }

func (c *refusalCatcher) WriteHeader(status int) {
	if status == http.StatusUnprocessableEntity {
		c.refusal = &bytes.Buffer{}
		// As the proxy serves any page: a guest reads it as HTML, and a browser does not.
		c.Header().Set("Content-Type", "text/plain; charset=utf-8")
	}
	c.ResponseWriter.WriteHeader(status)
}

func (c *refusalCatcher) Write(data []byte) (int, error) {
	if c.refusal != nil {
		return c.refusal.Write(data)
	}
	return c.ResponseWriter.Write(data)
}

// explainRefusals answers with a page where the proxy's filters answer with JSON.
func explainRefusals(proxy http.Handler) http.Handler {
	return http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		catcher := &refusalCatcher{ResponseWriter: out}
		if proxy.ServeHTTP(catcher, r); catcher.refusal != nil {
			_ = pages.ExecuteTemplate(out, "refusal", refusedFields(catcher.refusal.Bytes()))
		}
	})
}
