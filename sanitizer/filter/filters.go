package filter

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"domita/sanitizer"
)

// Upload describes an uploaded file. Index is the caller's own way to find it again.
type Upload struct {
	Name, Type  string
	Size, Index int
}

type declaration struct {
	mostArgs   int // -1 for any number
	neverBlank bool
	build      func(args []string, options Options) (step, error)
}

var filters = map[string]declaration{
	"integer":  {2, true, number(true)},
	"float":    {2, true, number(false)},
	"id":       {0, true, func(_ []string, o Options) (step, error) { return number(true)([]string{"1"}, o) }},
	"string":   {2, false, text("\r\n")},
	"text":     {2, false, text("")},
	"bool":     {0, false, boolean(NotBool, "1 true", "0 false")},
	"boolean":  {0, false, boolean(NotBool, "1 true", "0 false")},
	"checkbox": {0, false, boolean(NotCheckbox, "on 1 true yes checked", "off 0 false no")},
	"email":    {0, true, fixed(email)},
	"enum":     {-1, true, enum},
	"file":     {1, true, file},
	"upload":   {1, true, upload},
	"pre":      {-1, false, preprocess},
	"regex":    {1, false, regex},
	"date":     {2, true, date},
}

func fixed(check func(string) (any, *Problem)) func([]string, Options) (step, error) {
	return func([]string, Options) (step, error) { return onText(check), nil }
}

// onText makes a step that sees any scalar as text.
func onText(check func(string) (any, *Problem)) step {
	return func(value any) (any, *Problem) {
		switch v := value.(type) {
		case string:
			return check(v)
		case verbatim:
			return check(string(v))
		case bool:
			return check(strconv.FormatBool(v))
		case int:
			return check(strconv.Itoa(v))
		case float64:
			return check(strconv.FormatFloat(v, 'f', -1, 64))
		}
		return nil, problem(NotScalar, nil)
	}
}

// parseNumber takes decimal notation only, and integers that JavaScript holds exactly.
func parseNumber(text string, whole bool) (float64, bool) {
	text = strings.TrimSpace(text)
	n, err := strconv.ParseFloat(text, 64)
	if whole {
		return n + 0, err == nil && strings.Trim(text, "0123456789+-") == "" && math.Abs(n) < 1<<53
	}
	return n, err == nil && strings.Trim(text, "0123456789+-.eE") == ""
}

// bounds reads a least and a most, either of which may be empty.
func bounds(args []string, whole bool) (limits [2]float64, err error) {
	limits = [2]float64{math.Inf(-1), math.Inf(1)}
	for i, arg := range args {
		n, ok := parseNumber(arg, whole)
		if arg != "" && !ok {
			return limits, fmt.Errorf("%q is not a number that it can use", arg)
		} else if ok {
			limits[i] = n
		}
	}
	if limits[0] > limits[1] {
		err = errors.New("its minimum is above its maximum")
	}
	return limits, err
}

func number(whole bool) func([]string, Options) (step, error) {
	return func(args []string, _ Options) (step, error) {
		limits, err := bounds(args, whole)
		return onText(func(text string) (any, *Problem) {
			switch n, ok := parseNumber(text, whole); {
			case !ok && whole:
				return nil, problem(NotInteger, text)
			case !ok:
				return nil, problem(NotNumber, text)
			case n < limits[0]:
				return nil, problem(TooSmall, n, limits[0])
			case n > limits[1]:
				return nil, problem(TooLarge, n, limits[1])
			default:
				return n, nil
			}
		}), err
	}
}

func text(stripped string) func([]string, Options) (step, error) {
	return func(args []string, _ Options) (step, error) {
		limits, err := bounds(args, true)
		return onText(func(text string) (any, *Problem) {
			text = keep(strings.ToValidUTF8(text, "\uFFFD"), func(r rune) bool { return r != 0 && !strings.ContainsRune(stripped, r) })
			switch n := float64(utf8.RuneCountInString(text)); {
			case n < limits[0]:
				return nil, problem(TooShort, n, limits[0])
			case n > limits[1]:
				return nil, problem(TooLong, n, limits[1])
			}
			return text, nil
		}), err
	}
}

func keep(text string, wanted func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if wanted(r) {
			return r
		}
		return -1
	}, text)
}

func boolean(code Code, yes, no string) func([]string, Options) (step, error) {
	return fixed(func(text string) (any, *Problem) {
		word := sanitizer.Lower(strings.TrimSpace(text))
		if is := slices.Contains(strings.Fields(yes), word); is || word == "" || slices.Contains(strings.Fields(no), word) {
			return is, nil
		}
		return nil, problem(code, text)
	})
}

func isLetter(r rune) bool { return r < 128 && (byte(r)|0x20)-'a' < 26 }
func isDigit(r rune) bool  { return '0' <= r && r <= '9' }

func email(text string) (any, *Problem) {
	text = strings.TrimSpace(text)
	local, domain, _ := strings.Cut(text, "@")
	fits := func(part, extra string) bool {
		return part != "" && keep(part, func(r rune) bool { return isLetter(r) || isDigit(r) || r > 0xA0 || strings.ContainsRune(extra, r) }) == part
	}
	labels := strings.Split(domain, ".")
	last := labels[len(labels)-1]
	ok := len(text) <= 254 && len(labels) > 1 && len(last) > 1 && !isDigit(rune(last[0]))
	for atom := range strings.SplitSeq(local, ".") {
		ok = ok && fits(atom, "!#$%&'*+/=?^_`{|}~-")
	}
	for _, label := range labels {
		ok = ok && fits(label, "-") && len(label) < 64 && strings.Trim(label, "-") == label
	}
	if !ok {
		return nil, problem(NotEmail, text)
	}
	// It cannot hold < > or ", and escaping an apostrophe would change the address.
	return verbatim(text), nil
}

func enum(values []string, _ Options) (step, error) {
	if len(values) == 0 || len(values) == 1 && values[0] == "" {
		return nil, errors.New("it needs at least one value")
	}
	return onText(func(text string) (any, *Problem) {
		if !slices.Contains(values, text) {
			return nil, problem(NotListed, text, strings.Join(values, ", "))
		}
		return verbatim(text), nil
	}), nil
}

func file(args []string, options Options) (step, error) {
	if len(args) > 0 && args[0] != "exists" {
		return nil, errors.New("its only option is exists")
	} else if len(args) > 0 && options.Exists == nil {
		return nil, errors.New("there are no files here for exists to look for")
	}
	return onText(func(name string) (any, *Problem) {
		if strings.Trim(name, ". ") == "" || len(name) > 255 || strings.ContainsFunc(name, func(r rune) bool { return r < ' ' || strings.ContainsRune(`/\:`, r) }) {
			return nil, problem(NotFileName, name)
		}
		if len(args) > 0 && !options.Exists(name) {
			return nil, problem(NoSuchFile, name)
		}
		return name, nil
	}), nil
}

func upload(args []string, _ Options) (step, error) {
	limits, err := bounds(append([]string{""}, args...), true)
	return func(value any) (any, *Problem) {
		u, ok := value.(Upload)
		if !ok {
			return nil, problem(NotUpload, nil)
		} else if float64(u.Size) > limits[1] {
			return nil, problem(TooLarge, float64(u.Size), limits[1])
		}
		u.Name = strings.ReplaceAll(u.Name, `\`, "/")
		return u, nil
	}, err
}

var preprocessors = map[string]func(string) string{
	"trim": strings.TrimSpace, "upper": strings.ToUpper, "lower": strings.ToLower,
	"alpha": func(s string) string { return keep(s, isLetter) },
	"num":   func(s string) string { return keep(s, isDigit) },
	"alnum": func(s string) string { return keep(s, func(r rune) bool { return isLetter(r) || isDigit(r) }) },
}

func preprocess(args []string, _ Options) (step, error) {
	var changes []func(string) string
	for i := 0; i < len(args); i++ {
		change := preprocessors[args[i]]
		if args[i] == "left" && i+1 < len(args) {
			i++
			if size, err := strconv.Atoi(args[i]); err == nil && size >= 0 {
				// It counts bytes, and drops a character that they cut in two.
				change = func(s string) string { return strings.ToValidUTF8(s[:min(size, len(s))], "") }
			}
		}
		if change == nil {
			return nil, fmt.Errorf("%q is not one of trim, upper, lower, alpha, alnum, num and left:bytes", args[i])
		}
		changes = append(changes, change)
	}
	if changes == nil {
		return nil, errors.New("it needs at least one option")
	}
	return onText(func(text string) (any, *Problem) {
		for _, change := range changes {
			text = change(text)
		}
		return text, nil
	}), nil
}

func regex(args []string, _ Options) (step, error) {
	if args[0] == "" {
		return nil, errors.New("it needs a pattern")
	}
	// (?\: is how a writer who escapes every colon spells (?:
	pattern, err := sanitizer.CompileWhole(strings.ReplaceAll(args[0], `(?\:`, "(?:"))
	return onText(func(text string) (any, *Problem) {
		if !pattern.MatchString(text) {
			return nil, problem(NoMatch, text, args[0])
		}
		return text, nil
	}), err
}

// isDate reports whether text is a day of the calendar, as YYYY-MM-DD.
func isDate(text string) bool {
	if len(text) != 10 || text[4] != '-' || text[7] != '-' || len(keep(text, isDigit)) != 8 {
		return false
	}
	year, _ := strconv.Atoi(text[:4])
	month, _ := strconv.Atoi(text[5:7])
	day, _ := strconv.Atoi(text[8:])
	days := []int{0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
	if year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		days[2]++
	}
	return month <= 12 && day >= 1 && day <= days[month]
}

func date(args []string, _ Options) (step, error) {
	limits := []string{"0000-01-01", "9999-12-31"}
	for i, arg := range args {
		if arg != "" && !isDate(arg) {
			return nil, fmt.Errorf("%q is not a date of the form YYYY-MM-DD", arg)
		} else if arg != "" {
			limits[i] = arg
		}
	}
	if limits[0] > limits[1] {
		return nil, errors.New("its minimum is above its maximum")
	}
	return onText(func(text string) (any, *Problem) {
		switch text = strings.TrimSpace(text); {
		case !isDate(text):
			return nil, problem(NotDate, text)
		case text < limits[0]:
			return nil, problem(TooSmall, text, limits[0])
		case text > limits[1]:
			return nil, problem(TooLarge, text, limits[1])
		}
		return text, nil
	}), nil
}
