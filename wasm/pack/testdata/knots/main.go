// Command knots prints what comes of each way in which Go's code jumps, unwinds and resumes.
package main

import (
	"fmt"
	"math"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// tangled has a cycle with two ways in, with and without a call in it.
func tangled(n int, step func(int) int) (sum int) {
	if n%2 == 0 {
		goto second
	}
first:
	sum += n
	n--
second:
	if sum ^= n; step != nil {
		sum = step(sum)
	}
	if n > 0 {
		goto first
	}
	return sum
}

func nested(size int) (sum int) {
rows:
	for i := range size {
		for j := 0; ; j++ {
			switch {
			case j > i:
				continue rows
			case i*j > 900:
				break rows
			case j%3 == 0:
				continue
			}
			sum += i * j
		}
	}
	return sum
}

// deep grows the stack, and has the collector scan it, with a pointer in each frame.
func deep(levels int, above *int) int {
	own := *above + 1
	if levels%500 == 0 {
		runtime.GC()
	}
	if levels == 0 {
		return own
	}
	return deep(levels-1, &own) + own
}

func recovered(fail func()) (result string) {
	for i := range 2 {
		defer func() { result += fmt.Sprint(i, recover(), " ") }()
	}
	func() {
		defer func() { result += "unwound " }()
		fail()
	}()
	return "returned "
}

func compared[T int32 | uint32 | int64 | uint64 | float64](values ...T) (answers []bool) {
	for _, a := range values {
		for _, b := range values {
			answers = append(answers, !(a < b), !(a > b), !(a <= b), !(a >= b), !(a == b), !(a != b))
		}
	}
	return answers
}

func main() {
	yielding := func(n int) int { runtime.Gosched(); return n + 1 }
	fmt.Println(tangled(9, nil), tangled(10, nil), tangled(9, yielding), tangled(10, yielding), nested(7), nested(100), deep(3000, new(int)))
	var none *int
	for _, fail := range []func(){func() {}, func() { panic("thrown") }, func() { *none++ }, func() { _ = "abc"[nested(4)] }} {
		fmt.Println(recovered(fail))
	}
	numbers := make(chan int)
	go func() {
		defer close(numbers)
		for i := range 50 {
			numbers <- i * 37 % 50
		}
	}()
	var words []string
	for n := range numbers {
		words = append(words, strings.Repeat("ab", n%4)+fmt.Sprint(n))
	}
	slices.Sort(words)
	fmt.Println(regexp.MustCompile(`(ab){2,}\d*[05]\b`).FindAllString(strings.Join(words, " "), -1))
	fmt.Println(compared[int32](-1, 0, 1), compared[uint32](0, 1<<31), compared[int64](-1, 0, 1), compared[uint64](0, 1<<63), compared(1, math.NaN()))
	// The list of types follows the index of functions in memory, and a search for this one ends at its start.
	fmt.Println(reflect.PointerTo(reflect.PointerTo(reflect.TypeFor[***int]())))
}
