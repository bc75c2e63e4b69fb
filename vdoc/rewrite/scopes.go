package rewrite

import (
	"slices"
	"strconv"
	"strings"
)

// with is a with statement. It becomes a block that holds a function, which
// tells for each name whether the object or the scope around has it.
type with struct {
	keyword, body, end int
	// free maps each name that the body uses to a token that spells it.
	free  map[string]int
	order []string
}

func (w *with) function() string { return "$w" + strconv.Itoa(w.keyword) + "___" }

func (r *rewriter) enterWith(keyword int) {
	body := r.past(keyword + 1)
	w := &with{keyword: keyword, body: body, end: r.statementEnd(body, 0), free: map[string]int{}}
	r.replaced[keyword] = true
	r.withs = append(r.withs, w)
}

// leaveWiths writes the statements that end before a token, now that their names are known.
func (r *rewriter) leaveWiths(i int) {
	for n := len(r.withs) - 1; n >= 0 && r.withs[n].end <= i; n-- {
		w := r.withs[n]
		r.withs = r.withs[:n]
		t := r.tokens[w.keyword]
		outer := "null"
		if n > 0 {
			outer = r.withs[n-1].function()
		}
		variables := slices.DeleteFunc(w.order, func(name string) bool { return strings.HasPrefix(r.resolve(w.free[name], n), outer+"(") })
		r.edits = append(r.edits, edit{t.start, t.end, "{const " + w.function() + "=" + Helper + ".scope(" + r.scopeObject(variables, w.free) + "," + outer + ","})
		r.edits = append(r.edits, edit{r.tokens[w.body-1].start, r.tokens[w.body-1].end, "));"})
		r.after(w.end-1, "}")
	}
}

// scopeObject writes an object with an accessor for each of some variables.
func (r *rewriter) scopeObject(names []string, tokens map[string]int) string {
	var out strings.Builder
	for _, name := range names {
		key, variable := quote(name), r.variable(tokens[name])
		out.WriteString("get " + key + "(){return " + variable + "},")
		if name != "eval" {
			out.WriteString("set " + key + "(" + spare + "){" + variable + "=" + spare + "},")
		}
	}
	return "{" + out.String() + "}"
}

// resolve writes a reference to the variable that token i names, inside the
// first few of the open with statements.
func (r *rewriter) resolve(i, withs int) string {
	for withs > 0 && i < r.withs[withs-1].body {
		withs--
	}
	word := r.word(i)
	if withs == 0 || word == "arguments" {
		return r.variable(i)
	}
	w := r.withs[withs-1]
	for s := r.scopeAt(i); s != nil && s.from >= w.body; s = s.parent {
		if _, declared := s.names[word]; declared {
			return r.variable(i)
		}
	}
	if _, known := w.free[word]; !known {
		w.free[word], w.order = i, append(w.order, word)
	}
	return w.function() + "(" + quote(word) + ")." + word
}
