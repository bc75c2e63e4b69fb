package filter

import (
	"cmp"
	"strconv"
	"strings"

	"domita/sanitizer/jsontext"
)

// Code names a way in which a value can fail.
type Code string

// The codes.
const (
	Missing     Code = "missing"
	NotScalar   Code = "not-scalar"
	NotList     Code = "not-list"
	NotObject   Code = "not-object"
	NotInteger  Code = "not-integer"
	NotNumber   Code = "not-number"
	TooSmall    Code = "too-small"
	TooLarge    Code = "too-large"
	TooShort    Code = "too-short"
	TooLong     Code = "too-long"
	NotBool     Code = "not-bool"
	NotCheckbox Code = "not-checkbox"
	NotEmail    Code = "not-email"
	NotListed   Code = "not-listed"
	NotFileName Code = "not-file-name"
	NoSuchFile  Code = "no-such-file"
	NotUpload   Code = "not-upload"
	NoMatch     Code = "no-match"
	NotDate     Code = "not-date"
)

// Problem is why a value failed. Its Args are the value or its length, and then
// the limit. They are the user's own text, not escaped.
type Problem struct {
	Code Code
	Args []any
}

func problem(code Code, args ...any) *Problem {
	if args[0] == nil {
		args = nil
	}
	return &Problem{code, args}
}

// Messages hold a template for each code, in which {0} and {1} are the Args.
type Messages map[Code]string

// English is what Format falls back on.
var English = Messages{
	Missing:     "A value is required.",
	NotScalar:   "A single value is expected.",
	NotList:     "A list is expected.",
	NotObject:   "An object is expected.",
	NotInteger:  "The value {0} is not a whole number.",
	NotNumber:   "The value {0} is not a number.",
	TooSmall:    "The value {0} is below the minimum of {1}.",
	TooLarge:    "The value {0} is above the maximum of {1}.",
	TooShort:    "The text has {0} characters and needs at least {1}.",
	TooLong:     "The text has {0} characters and may have at most {1}.",
	NotBool:     "The value {0} is neither true nor false.",
	NotCheckbox: "The value {0} is not that of a checkbox.",
	NotEmail:    "{0} is not an email address.",
	NotListed:   "The value {0} is not one of {1}.",
	NotFileName: "{0} is not a file name.",
	NoSuchFile:  "The file {0} does not exist.",
	NotUpload:   "An uploaded file is expected.",
	NoMatch:     "The value {0} does not have the required form.",
	NotDate:     "{0} is not a date of the form YYYY-MM-DD.",
}

// Format writes a problem as plain text.
func (m Messages) Format(p *Problem) string {
	var pairs []string
	for i, arg := range p.Args {
		text, isText := arg.(string)
		if !isText {
			text = jsontext.Format(arg)
		}
		pairs = append(pairs, "{"+strconv.Itoa(i)+"}", text)
	}
	return strings.NewReplacer(pairs...).Replace(cmp.Or(m[p.Code], English[p.Code]))
}

// Summary writes the first few failures, each after its path.
func (m Messages) Summary(failures []Failure) string {
	var lines []string
	for _, f := range failures[:min(len(failures), 5)] {
		lines = append(lines, strings.TrimPrefix(f.Path+": "+m.Format(f.Problem), ": "))
	}
	return strings.Join(lines, " ")
}
