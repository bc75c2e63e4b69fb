package vdoc

import (
	"strconv"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/jsontext"
	"domita/vtable/js"
)

// Fonts and registered properties work only in a document, so the container's
// gets them, under aliases. Whatever names one must have its alias too, even if
// it was written before the declaration came.

var (
	// aliasOf maps each family and property that the guest has declared to its alias. It
	// outlasts a page, since the next page is vetted while this one is still there.
	aliasOf    LastingField[js.Map]
	aliasKey   LastingField[string] // tells the guest's aliases from those of any other, in any runtime
	aliasEpoch LastingField[int]    // rises with each new alias

	elementsAsOf PageField[int]      // the epoch that the attributes of connected elements are up to date with
	lacksAlias   PageField[string]   // a comma and a selector for the elements that are not
	registered   PageField[string]   // the rules that RegisterProperty has made
	hoisted      PageField[string]   // the rules that the container's page has now
	hoistedSheet PageField[js.Value] // the sheet that holds them
)

// aliases is a copy of one guest's, which many declarations consult. It can be rebuilt, so Go may keep it.
type aliases struct {
	key               string
	fonts, properties map[string]string
}

var lastAliases, noAliases aliases

func (g Guest) aliases() *aliases {
	key := aliasKey.Get(g)
	if key == "" {
		return &noAliases
	} else if lastAliases.key != key {
		all := aliases{key, map[string]string{}, map[string]string{}}
		for _, pair := range aliasOf.Get(g).Handle().Spread() {
			all.add(pair.Index(0).Str(), pair.Index(1).Str())
		}
		lastAliases = all
	}
	return &lastAliases
}

// add takes the name of a property, or a space and the name of a family.
func (a *aliases) add(name, alias string) {
	if family, isFont := strings.CutPrefix(name, " "); isFont {
		a.fonts[family] = alias
	} else {
		a.properties[name] = alias
	}
}

// mayBeIn reports whether some CSS may name one. Only the first word of a name is looked for, since the spaces can differ.
func (a *aliases) mayBeIn(text string) bool {
	text = sanitizer.Lower(css.Unescaped(text))
	for _, names := range []map[string]string{a.fonts, a.properties} {
		for name := range names {
			name = sanitizer.Lower(name)
			if end := strings.IndexFunc(name, func(r rune) bool { return r != '-' && (r < 'a' || r > 'z') }); end >= 0 {
				name = name[:end]
			}
			if strings.Contains(text, name) {
				return true
			}
		}
	}
	return false
}

func (g Guest) keyOfAliases() string {
	return aliasKey.Keep(g, func() string {
		return strconv.Itoa(int(js.Page.Get("Math").Call("random").Float()*1e9)) + strconv.Itoa(Serial.Get(g))
	})
}

func (g Guest) declare(name string) (alias string) {
	alias = css.Alias(strings.TrimPrefix(name, " "), g.keyOfAliases())
	if !aliasOf.Get(g).Has(name) {
		g.aliases().add(name, alias)
		aliasOf.Get(g).Set(name, alias)
		aliasEpoch.Set(g, aliasEpoch.Get(g)+1)
		g.ForgetPropertyRules()
		g.StaleStyles()
	}
	return alias
}

// PlainProperty reports whether a property takes plain values as they are. A custom one does until an alias could bear on it.
func (g Guest) PlainProperty(name string, quirks bool) bool {
	if all := g.aliases(); strings.HasPrefix(name, "--") && (len(all.fonts) > 0 || all.properties[name] != "") {
		return false
	}
	return CSSSchema.PlainProperty(name, quirks)
}

// HasAlias reports whether a real font family is one of the guest's.
func (g Guest) HasAlias(family string) bool {
	key := aliasKey.Get(g)
	return key != "" && family == css.Alias(css.Unaliased(family), key)
}

// RegisterProperty is CSS.registerProperty, for the text of the same rule.
func (g Guest) RegisterProperty(name, rule string) {
	sanitize, trial := g.CSS(), js.New("CSSStyleSheet")
	if trial.Call("replaceSync", rule); trial.Get("cssRules").Len() != 1 {
		js.Throw("SyntaxError", "the name, syntax or initial value of "+name+" is not valid")
	} else if strings.Contains(registered.Get(g), "@property "+css.Escape(sanitize.Property(name))+"{") {
		js.Throw("InvalidModificationError", name+" is already registered")
	}
	_, rules, _ := sanitize.Sheet(rule)
	registered.Set(g, registered.Get(g)+rules)
	g.StaleStyles()
}

// hoist gives the container's page the guest's @font-face and @property rules.
func (g Guest) hoist(rules string) {
	page := g.Document().Factory()
	if rules == hoisted.Get(g) {
		return
	}
	hoisted.Set(g, rules)
	sheet := hoistedSheet.Keep(g, func() js.Value { return NewSheet(g.Document()) })
	sheet.Call("replaceSync", rules)
	adopted := page.Get("adoptedStyleSheets")
	if at := adopted.Call("indexOf", sheet).Int(); rules == "" && at >= 0 {
		adopted.Call("splice", at, 1)
	} else if rules != "" && at < 0 {
		adopted.Call("push", sheet)
	}
}

// reviseElements gives new aliases to the attributes of the guest's documents. An
// element that is in none gets them when it is inserted.
func (g Guest) reviseElements() {
	if elementsAsOf.Get(g) == aliasEpoch.Get(g) {
		return
	}
	elementsAsOf.Set(g, aliasEpoch.Get(g))
	all := g.aliases()
	lacking := func(attribute string, names map[string]string) (tests string) {
		for _, name := range jsontext.Keys(names) {
			tests += ",[" + attribute + "*=" + css.Quote(name) + " i]:not([" + attribute + "*=" + css.Quote(names[name]) + "])"
		}
		return tests
	}
	selector := "[style]:is(:not(*)" + lacking("style", all.fonts) + lacking("style", all.properties) + ")" + lacking("font-family", all.fonts) + lacking("face", all.fonts)
	lacksAlias.Set(g, ","+selector)
	g.watchAnew()
	for _, root := range append(documents.Get(g).Keys(), g.Root()) {
		Each(root, selector, func(element js.Value) { g.Element(element).Revise() })
	}
}

// Revise gives an element's attributes the aliases that they lack, and its shadow root the sheets.
func (e Element) Revise() {
	if restyleShadow(ShadowOf(e.Value)); aliasEpoch.Get(e.guest) == 0 {
		return
	}
	sanitize := e.guest.CSS()
	written := e.Attr("style")
	if reviseStyle(sanitize, e.Get("style")) {
		e.Call("setAttribute", KeptStyle, written)
	}
	for _, name := range []string{"font-family", "face"} {
		if text := e.Call("getAttribute", name).Str(); e.Rule.Attr(name).Styled && sanitize.Styled(name, text) != text {
			e.Call("setAttribute", name, sanitize.Styled(name, text))
		}
	}
}

func reviseStyle(sanitize *css.Sanitizer, style js.Value) (changed bool) {
	text := style.Get("cssText").Str()
	if !strings.Contains(text, "font") && !strings.Contains(text, "--") {
		return false
	}
	revised := sanitize.Revise(text)
	if changed = strings.Count(revised, "___") > strings.Count(text, "___"); changed {
		style.Set("cssText", revised)
	}
	return changed
}
