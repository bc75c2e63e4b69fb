package css

import (
	"strings"

	"domita/sanitizer"
)

// The attributes of an SVG animation are vetted each by itself, so their order cannot matter.
// It may animate only what is sanitizer.Animatable, for which any value of fill is safe.

// animationValues vets from, to, by or values. The browser cuts a list at each semicolon, even in a string.
func (s *Sanitizer) animationValues(list string) (string, bool) {
	values := strings.Split(list, ";")
	for i, value := range values {
		parts, err := scan(value)
		if err != nil || !s.values("fill", parts, false) {
			return "", false
		} else if values[i] = join(s.renameProperties(parts)); strings.Contains(values[i], ";") {
			return "", false
		}
	}
	return strings.Join(values, ";"), true
}

// animationTimes gives the ids in begin or end their real form. It leaves out accessKey(), which would hear the container's keys.
func animationTimes(list string) string {
	times := strings.Split(list, ";")
	for i, time := range times {
		time = strings.TrimSpace(time)
		end := strings.IndexAny(time+"+", "+-")
		if strings.Contains(sanitizer.Lower(time), "accesskey") {
			time = "indefinite"
		} else if strings.IndexByte(time[:end], '.') > 0 && time[0]-'0' > 9 {
			time = sanitizer.RealName(time)
		}
		times[i] = time
	}
	return strings.Join(times, ";")
}
