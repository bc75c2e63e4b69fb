package permit

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
	"domita/vtable/trust"
)

var (
	ownChoices     vdoc.LastingField[js.Map] // those of a guest with no id
	runtimeChoices js.Global[js.Map]         // those that last as long as the runtime
)

func init() {
	seam.ServeOfferedChoices(func(g vdoc.Guest, rule string) []string { return Of(g).offered(rule) })
	seam.ServeRecordChoice(func(g vdoc.Guest, rule string, allow, remember js.Value) bool {
		if s := Of(g); slices.Contains(s.offered(rule), remember.Str()) && (allow == js.True || allow == js.False) {
			s.choices().Save(trust.Choice{ID: g.ID(), Rule: rule, Allow: allow.Bool(), Remember: remember.Str()})
		}
		return allow.Bool()
	})
	seam.ServeListChoices(func(id js.Value) (list []seam.Choice) {
		for _, choice := range savedChoices().List() {
			if id.Nullish() || choice.ID == id.Str() {
				list = append(list, seam.Choice(choice))
			}
		}
		return list
	})
	seam.ServeRevokeChoice(func(id string, rule js.Value) { savedChoices().Revoke(id, rule.Str()) })
}

// offered leaves out the choices that a guest with no id could not keep.
func (s Standing) offered(rule string) []string {
	offered := slices.DeleteFunc(slices.Clone(s.Domain[rule].Persistence), func(p trust.Persistence) bool {
		return s.guest.ID() == "" && (p == trust.Session || p == trust.Full)
	})
	if len(offered) == 0 {
		return []string{trust.Runtime}
	}
	return offered
}

func (s Standing) choices() trust.Choices {
	if s.guest.ID() == "" {
		own := vdoc.InMemory(ownChoices.Get(s.guest))
		return trust.Choices{Memory: own, Disk: own, Session: func(bool) string { return "" }}
	}
	return savedChoices()
}

func savedChoices() trust.Choices {
	// If storage is blocked, what is written to this Map is forgotten at once.
	disk := vdoc.ContainerStore("localStorage", js.Map(js.New("Map")))
	return trust.Choices{Memory: vdoc.InMemory(runtimeChoices.Get()), Disk: disk, Session: sessionToken}
}

// sessionCookie is the one thing that all tabs share and that ends with the browser.
const sessionCookie = "domita-session="

func sessionToken(start bool) string {
	document := js.Page.Get("document")
	_, token, _ := strings.Cut("; "+document.AttemptGet("cookie").Str(), "; "+sessionCookie)
	if token, _, _ = strings.Cut(token, ";"); token != "" || !start {
		return token
	}
	random := js.Realm.Get("crypto").Call("getRandomValues", js.New("Uint32Array", 4)).Call("join", "-").Str()
	js.Realm.Get("Reflect").Attempt("set", document, "cookie", sessionCookie+random+"; path=/; SameSite=Strict")
	return sessionToken(false)
}
