package css

import (
	"slices"
	"strconv"

	lex "github.com/tdewolff/parse/v2/css"
)

// Pixels returns the size of a unit of length, or false if it is none.
func (v Viewport) Pixels(unit string) (float64, bool) {
	switch viewportUnit(unit) {
	case "vw", "vi":
		return v.Width / 100, true
	case "vh", "vb":
		return v.Height / 100, true
	case "vmin":
		return min(v.Width, v.Height) / 100, true
	case "vmax":
		return max(v.Width, v.Height) / 100, true
	}
	switch unit {
	case "em", "rem", "ic", "ric":
		return v.Em, true
	case "ex", "rex", "ch", "rch":
		return v.Em / 2, true // what CSS assumes of a font that it cannot measure
	}
	at := slices.Index([]string{"", "px", "in", "cm", "mm", "q", "pt", "pc"}, unit)
	return []float64{0, 1, 1, 96, 96 / 2.54, 96 / 25.4, 96 / 101.6, 96.0 / 72, 16}[at+1], at >= 0
}

// operand returns a number, or a length in pixels.
func (v Viewport) operand(p part) (float64, bool) {
	if p.kind == lex.NumberToken || p.kind == lex.DimensionToken {
		number, unit := splitDimension(p.text)
		n, err := strconv.ParseFloat(number, 64)
		size, known := v.Pixels(unit)
		// Rounding keeps 100vw equal to the width.
		return float64(float32(n * size)), known && err == nil
	} else if p.kind != lex.FunctionToken && p.kind != lex.LeftParenthesisToken {
		return 0, false
	}
	var args []float64
	for _, arg := range split(solid(p.inner), lex.CommaToken) {
		n, ok := v.sum(arg)
		if args = append(args, n); !ok {
			return 0, false
		}
	}
	switch p.value {
	case "min":
		return slices.Min(args), true
	case "max":
		return slices.Max(args), true
	case "clamp":
		return max(args[0], slices.Min(args[len(args)/2:])), len(args) == 3
	}
	return args[0], len(args) == 1 && (p.value == "calc" || p.value == "")
}

func (v Viewport) sum(parts []part) (float64, bool) {
	var total, term float64
	for i, operator := 0, "+"; i < len(parts); i += 2 {
		n, ok := v.operand(parts[i])
		if i > 0 {
			operator = parts[i-1].text
		}
		switch {
		case !ok:
			return 0, false
		case operator == "*":
			term *= n
		case operator == "/":
			term /= n
		case operator == "+":
			total, term = total+term, n
		case operator == "-":
			total, term = total+term, -n
		default:
			return 0, false
		}
	}
	return total + term, len(parts)%2 == 1
}
