// A minified bundle's style: sloppy, in one closure, with writes inside expressions.
var run = (function () {
  function N(k) { this.k = k, this.l = this.r = null, this.h = 1 }
  function h(n) { return n ? n.h : 0 }
  function fix(n) { return n.h = 1 + Math.max(h(n.l), h(n.r)), n }
  function right(n, t) { return t = n.l, n.l = t.r, t.r = fix(n), fix(t) }
  function left(n, t) { return t = n.r, n.r = t.l, t.l = fix(n), fix(t) }
  function add(n, k, d) {
    return n ? (k < n.k ? n.l = add(n.l, k) : n.r = add(n.r, k), (d = h(n.l) - h(n.r)) > 1 ? (k < n.l.k || (n.l = left(n.l)), right(n))
      : d < -1 ? (k < n.r.k && (n.r = right(n.r)), left(n)) : fix(n)) : new N(k)
  }
  return function () {
    for (var t = null, s = 1, i = 0; i < 5e4; i++) t = add(t, s = s * 75 % 65537);
    return t.h + t.k
  }
})();
