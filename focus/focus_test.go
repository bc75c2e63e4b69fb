package focus

import (
	"strings"
	"testing"

	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/js/jstest"
	"domita/vtable/seam"
)

type object = jstest.Object

// world is one guest, at the time 5000, that has heard some trusted events.
type world struct {
	*jstest.Host
	g          vdoc.Guest
	violations []string
}

func hearing(t *testing.T, events map[any]any) *world {
	w := &world{Host: jstest.Connect(t)}
	w.Page["performance"] = object{"now": jstest.Returns(5000.0)}
	w.g = vdoc.Guest{Guest: seam.Guest(w.Hold(object{
		"trusted": jstest.Map(events), "attachment": object{}, "root": object{"host": object{}},
		"tellViolation": jstest.Method(func(args ...any) any { w.violations = append(w.violations, args[1].(string)); return nil }),
	}))}
	vdoc.ViolationLimit.Given.Set(w.g, 10)
	return w
}

func event(trusted bool, phase, at float64) object {
	return object{"isTrusted": trusted, "eventPhase": phase, "timeStamp": at}
}

func TestOnlyAUsersGestureThatIsUnderWayOpensTheGate(t *testing.T) {
	for name, c := range map[string]struct {
		events map[any]any
		open   bool
	}{
		"nothing":                  {nil, false},
		"a click":                  {map[any]any{"click": event(true, 2, 4999)}, true},
		"a key after an old click": {map[any]any{"click": event(true, 0, 1), "keydown": event(true, 3, 4999)}, true},
		"a click that has ended":   {map[any]any{"click": event(true, 0, 4999)}, false},
		"a click dispatched again": {map[any]any{"click": event(false, 2, 4999)}, false},
		"what shows no intent":     {map[any]any{"mouseover": event(true, 2, 4999), "scroll": event(true, 2, 4999), "load": event(true, 2, 4999)}, false},
	} {
		if got := Open(hearing(t, c.events).g); got != c.open {
			t.Errorf("%s: open is %v", name, got)
		}
	}
}

func TestRecentLastsASecondUnlessTheUserActsElsewhere(t *testing.T) {
	path := func(inside bool) jstest.Method { return jstest.Returns(object{"includes": jstest.Returns(inside)}) }
	for name, c := range map[string]struct {
		clickAt float64
		then    object
		open    bool
	}{
		"just now":             {4001, nil, true},
		"a second ago":         {4000, nil, false},
		"then a key outside":   {4500, object{"type": "keydown", "isTrusted": true, "composedPath": path(false)}, false},
		"then a key inside":    {4500, object{"type": "keydown", "isTrusted": true, "composedPath": path(true)}, true},
		"then a forged key":    {4500, object{"type": "keydown", "isTrusted": false, "composedPath": path(false)}, true},
		"then an input's blur": {4500, object{"type": "blur", "isTrusted": true, "composedPath": path(false), "target": object{}}, true},
	} {
		w := hearing(t, map[any]any{"click": event(true, 0, c.clickAt)})
		if Recent.Set(w.g, true); c.then != nil {
			c.then["timeStamp"] = 4600.0
			userActed(w.g, w.Hold(c.then))
		}
		if got := Open(w.g); got != c.open {
			t.Errorf("%s: open is %v", name, got)
		}
	}
}

func TestARefusalSaysWhatToDo(t *testing.T) {
	w := hearing(t, nil)
	vdoc.GuestID.Set(w.g, "weather")
	if Granted(w.g, "input.focus()") || len(w.violations) != 1 || !strings.HasPrefix(w.violations[0], `guest "weather": input.focus() ignored: focus can move only`) {
		t.Error(w.violations)
	}
}

func TestFocusMovesAfterGoHasReturnedAndNeverScrollsByItself(t *testing.T) {
	w := hearing(t, nil)
	Move(w.g, w.Hold(object{}), w.Hold(object{"preventScroll": false}))
	if first := w.Effects[0]; first.Effect != js.EffectCall || first.Name != "focus" || first.Args[0].(object)["preventScroll"] != true || len(w.Effects) != 2 {
		t.Error(w.Effects)
	}
}
