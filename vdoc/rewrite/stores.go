package rewrite

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Strict code throws where sloppy code ignores a failed write. So each write to a
// member becomes a call of a function that the kernel makes for that one place:
// the engine then keeps its feedback apart, and inlines it.

// access is the member that a use writes.
type access struct {
	// split is the offset of the . or [, and key the name after a dot.
	split int
	key   string
	// object holds the object of an operation that reads the member first.
	object string
}

func (p *parser) useMember(e operand) int {
	p.note(use{span: e.span, strict: p.Strict, detail: plainly})
	u := p.own(&p.uses[len(p.uses)-1])
	u.split, u.key = e.split, p.key(e)
	return len(p.uses) - 1
}

// prepareStore takes what a write needs from the function that it stands in.
func (p *parser) prepareStore(u *use, role role) {
	if u.key == "" && p.text[u.start:u.split] == "arguments" {
		p.function.owner.arguments.escapes++
	}
	if u.strict || role != combine && role != choose {
		return
	}
	u.object = p.temporary(0)
	if f := p.body(); u.key == "" || !isASCII(u.key) {
		// The first temporary takes the key. The object's must outlast any write within that key.
		if u.object = p.temporary(1); f.lastKeyed > u.split {
			u.object = p.temporary(f.temporaries)
		}
		f.lastKeyed = u.stop
	}
}

func isASCII(text string) bool { return utf8.RuneCountInString(text) == len(text) }

// store names a new function for one write. The name tells the kernel what to make:
// s assigns, S assigns for strict code, i and d count after reading, and I and D before.
func (p *parser) store(operation, key string) string {
	number := "0"
	if key == "" || len(p.text) < bundleSize {
		p.serial++
		number = strconv.Itoa(p.serial)
	}
	return p.needs("$" + number + operation + "_" + key + "___")
}

// bundleSize is that from which the writes to one name share a function: compiling one for each would double the time to load.
const bundleSize = 200_000

// needs notes that the script uses a store.
func (p *parser) needs(store string) string {
	if w := p.intern(store); !w.stored {
		w.stored, p.stores = true, append(p.stores, store)
	}
	return store
}

func (p *parser) declareStores() string {
	if len(p.stores) == 0 {
		return ""
	}
	names := strings.Join(p.stores, ",")
	return "const{" + names + "}=" + helper + `.stores("` + names + `");`
}

// needsStore is true for every write of sloppy code. Where built-ins are frozen
// it is also true for those of strict code that may write to one, or shadow a
// property that the kernel cannot make an accessor.
func (p *parser) needsStore(u *use) bool {
	if !u.strict || !p.Frozen || u.role != assign {
		return !u.strict && u.role != read
	}
	switch u.key {
	case "":
		return p.text[u.split+1]-'0' > 9
	case "constructor", "next", "then", "return":
		return true
	}
	return p.text[u.start]-'A' < 26
}

func (p *parser) rewriteMember(u *use) {
	if !p.needsStore(u) {
		return
	}
	t, first, operator := u.object, temporaryName(0), p.text[u.operator.start:u.operator.stop]
	// A key that cannot be part of a store's name is passed to it.
	key, passed := u.key, u.key == "" || !isASCII(u.key) || u.role == remove || u.role == destructure
	if passed {
		key = ""
	}
	// The new text is before, the object, between, the key if it is passed, after, the value, and end.
	before, between, after, end := "", ",", "", ""
	switch u.role {
	case assign:
		before, after, end = p.store(map[bool]string{false: "s", true: "S"}[u.strict], key)+"(", ",", ")"
	case combine:
		before, after, end = p.store("s", key)+"("+t+"=", ","+t+"."+key, "))"
		if passed {
			between, after = ","+first+"=", ","+t+"["+first+"]"
		}
		after += operator[:len(operator)-1] + "("
	case choose:
		before, after, end = "(("+t+"=", ")."+key+operator[:2]+p.store("s", key)+"("+t+",", "))"
		if passed {
			between, after = ")["+first+"=", "]"+operator[:2]+p.store("s", key)+"("+t+","+first+","
		}
	case update:
		letter := strings.Index("+-", operator[:1])
		if u.operator.start < u.start {
			letter += 2
		}
		before, after = p.store("idID"[letter:letter+1], key)+"(", ")"
	case remove:
		before, after = helper+".remove(", ")"
	default:
		before, after, u.outer, u.operator, u.last = "new "+helper+".Target("+p.store("s", key)+",", ").value", u.span, u.span, u.stop
	}
	// Parentheses around the member go, with an operator on either side.
	from, to := min(u.outer.start, u.operator.start), max(u.outer.stop, u.operator.stop)
	if p.wrap(from, u.last, ofExpression, before, end); from < u.start {
		p.replace(from, u.start, "")
	}
	switch {
	case !passed:
		p.replace(u.split, to, after)
	case u.key != "":
		p.replace(u.split, to, between+`"`+u.key+`"`+after)
	default:
		p.replace(u.split, u.split+1, between+"(")
		p.replace(u.stop-1, to, ")"+after)
	}
}
