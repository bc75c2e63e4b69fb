package vtable

import (
	"reflect"
	"strings"
	"testing"

	"domita/vtable/js"
	"domita/vtable/js/jstest"
	"domita/vtable/seam"
)

func init() {
	UseIDL(strings.ReplaceAll(`interface|Thing||
attribute|plain||["string"]
attribute|decided||["string"]
attribute|forgotten||["string"]
attribute|secret||["string"]
attribute|title|reflect=title|["string"]
operation|run|required=1 variadic|["string"]
operation|refuse||[]
operation|fail||[]
operation|crash||[]
operation|extra||[]`, "|", "\t"))
	Declare(Interface{Name: "Thing", Plain: "plain run", Withheld: Withheld{"it tells too much": "secret"}, Members: Members{
		"decided": {Get: func(*Call) any { return "Go's" }},
		"refuse":  {Call: func(*Call) any { js.Throw("SecurityError", "no"); return nil }},
		"fail":    {Call: func(c *Call) any { return c.This.Call("missing") }},
		"crash":   {Call: func(c *Call) any { return c.Args[9] }},
	}})
	Extend(Interface{Name: "Thing", Plain: "extra"})
}

func described(name string) (seam.Member, bool) {
	for _, m := range Find("Thing").Describe().Members {
		if m.Name == name {
			return m, true
		}
	}
	return seam.Member{}, false
}

func use(h *jstest.Host, name string, op seam.Op, args ...js.Value) (any, bool) {
	m, _ := described(name)
	result, ok := Dispatch(int32(m.ID), op, &Call{This: h.Hold(jstest.Object{"plain": "real", "decided": "real"}), Args: args})
	return h.Value(result), ok
}

func TestOnlyWhatIsDeclaredIsDescribed(t *testing.T) {
	for name, want := range map[string]bool{"plain": true, "title": true, "extra": true, "forgotten": false, "secret": false} {
		if _, there := described(name); there != want {
			t.Errorf("%s is there: %v", name, there)
		}
	}
	if reasons := Find("Thing").Reasons(); !reflect.DeepEqual(reasons, map[string]string{"forgotten": "", "secret": "it tells too much"}) {
		t.Error(reasons)
	}
	run, _ := described("run")
	if got := string(run.AppendJSON(nil)); got != `{"name":"run","id":3,"kind":"operation","params":["string"],"needs":1,"variadic":true}` {
		t.Error(got)
	}
}

func TestAHandlerTakesThePlaceOfOneOperationOnly(t *testing.T) {
	h := jstest.Connect(t)
	for name, want := range map[string]string{"plain": "real", "decided": "Go's"} {
		if got, ok := use(h, name, seam.OpRead); got != want || !ok {
			t.Error(name, got, ok)
		}
	}
	// What could run guest code waits until Go has returned.
	use(h, "decided", seam.OpWrite, h.Hold("new"))
	use(h, "run", seam.OpInvoke, h.Hold("a"), h.Hold("b"))
	want := []jstest.Effect{{Effect: js.EffectSet, Name: "decided", Args: []any{"new"}}, {Effect: js.EffectTail, Name: "run", Args: []any{"a", "b"}}}
	if !reflect.DeepEqual(h.Effects, want) {
		t.Error(h.Effects)
	}
}

func TestAFailureCloses(t *testing.T) {
	h := jstest.Connect(t)
	var told []any
	h.Kernel["fail"] = jstest.Method(func(args ...any) any { told = append(told, args...); return nil })
	for _, name := range []string{"refuse", "fail"} {
		if _, ok := use(h, name, seam.OpInvoke); ok {
			t.Error(name, "went through")
		}
	}
	// The kernel holds the browser's own exception already.
	if !reflect.DeepEqual(told, []any{"SecurityError", "no"}) {
		t.Error(told)
	}
	defer func() {
		if recover() == nil {
			t.Error("a fault of Go's own must end the instance")
		}
	}()
	use(h, "crash", seam.OpInvoke)
}

func TestOnlyValuesOfTheLanguageAreCopied(t *testing.T) {
	for tag, want := range map[string]seam.Copy{
		"Array": seam.CopyArray, "Float16Array": seam.CopyView, "Date": seam.CopyClone,
		"SharedArrayBuffer": "", "WeakMap": "", "Function": "", "Window": "", "CSSNumericArray": "", "Int8 Uint8Array": "",
	} {
		if got := CopyOf(tag); got != want {
			t.Errorf("%s: %q", tag, got)
		}
	}
}
