package rewrite

import (
	"strconv"
	"strings"
	"testing"
)

// shapes are scripts that repeat their parts between bars, with a number in place of #.
var shapes = map[string]string{
	"evals":                 "function f(){|var a#;eval('a#');|}",
	"evals in blocks":       "function f(){|var a#;||{let b;eval('a#')}|}",
	"evals in an arrow":     "x=(|a#,|)=>[|eval('a#'),|]",
	"evals in a loop":       "for(let |a#,|b;;)g(|eval('a#'),|)",
	"evals in a switch":     "switch(x){|case #:let a#;eval('a#');|}",
	"functions in blocks":   "function f(){|{function g#(){}}|}",
	"one function, blocked": "function f(){|{let g}{function g(){}}|}",
	"withs":                 "function f(){|var a#;with(o)a#;|}",
	"names in a with":       "with(o){|{let a;a}|}",
	"directives":            "function f(){x;|'use strict';|}",
	"chained assignments":   "|a.b#=|0",
	"computed members":      "function f(){|a[b[c]+=1]+=#;|}",
	"aliased parameters":    "function f(|a#,|){|a#=g(arguments);|}",
	"existing globals":      "var {|old,a#,|}=x",
}

func repeated(shape string, times int) string {
	var out strings.Builder
	for i, part := range strings.Split(shape, "|") {
		for n := range 1 + i%2*(times-1) {
			out.WriteString(strings.ReplaceAll(part, "#", strconv.Itoa(10000+n)))
		}
	}
	return out.String()
}

func TestOutputGrowsWithInput(t *testing.T) {
	for name, shape := range shapes {
		small, _ := rewritten(repeated(shape, 90), options)
		large, err := rewritten(repeated(shape, 900), options)
		if err != nil || len(large) > 12*len(small) {
			t.Errorf("%s: ten times the input gives %d bytes after %d (%v)", name, len(large), len(small), err)
		}
	}
}

// BenchmarkGrowth shows about the same MB/s at both sizes of a shape.
func BenchmarkGrowth(b *testing.B) {
	for name, shape := range shapes {
		for _, times := range []int{1000, 10000} {
			text := repeated(shape, times)
			b.Run(name+"/"+strconv.Itoa(times), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					_, _ = Rewrite(text, options)
				}
			})
		}
	}
}
