// Code that strict mode or SES would reject, or run differently.
var counter = 1, unset;
function bump() { return ++counter; }
const hiddenLet = 5;
const fixed = 6;
class Shape {}
implicit = 7;
var run = (source) => {
  document.head.appendChild(document.createElement('script')).text = source;
  return window.out;
};
record('globals', () => [window.counter, 'unset' in window, window.bump(), counter, window.implicit, window.hiddenLet, window.Shape]);
record('shared', () => run('var counter = counter + 10, fresh = 1; hiddenLet++; var out = [bump(), hiddenLet, fixed, typeof Shape]'));
record('redeclared', () => [run('function bump() { return "new" } for (var counter in {k: 1}); var [fresh] = [2]'), bump(), bump.name, counter, fresh]);
record('declared later', () => [run('let laterLet = 3; const name = window.name + "x"; out = name'), laterLet]);
record('this', () => [(function () { return this; })() === window, (function () { return typeof this; }).call(1), (function () {  return this; })(),
  Function('return this')() === window, (function () { return new this.Array(2).length; })(), { this: 1 }.this, new (class { m() { return (function () { return this; })(); } })().m()]);
record('with', () => {
  var a = 1, b = 2, o = { a: 10, f() { return this === o; } }, seen = [];
  with (o) {
    a++; b++;
    var c = { a, b, a2: a ? a : b };
    seen.push(f(), typeof nope, ((a) => a)(5), ((b) => { var a = b; return a; })(6), `${a}`);
    with ({ b: 20 }) for (var i = 0; i < 2; i++) { if (i) break; seen.push(a + b, f()); }
  }
  with (o) var a = 30;
  return [a, b, o.a, c, seen, i];
});
record('templates', () => new Function('obj', "var p = ''; with (obj || {}) { p += name + '-->' + items.map(function (x) { return x + n }) } return p")({ name: 'N', items: [1], n: 1 }));
record('block functions', () => {
  const before = typeof inBlock;
  { function inBlock() { return 1; } }
  if (before) function inIf() { return 2; }
  return [before, inBlock(), inIf()];
});
record('octals', () => [010, 089, 0.5, '\x41\0\u0038', 0]);
record('rejected text', () => ['<!-- -->', 'import("x") eval(1)', /<!--|-->|import(x)/.test('-->'), `import(${1})-->`, { import(x) { return x; } }.import(1) /* import( --> */]);
record('operators', () => { var n = 3, a = 4, g = 2; while (n-->0); if (n) /x/.test(''); return [n, a /2/ g, (a) / 2, [8][0] / 2]; });
record('eval', () => { var local = 1; eval('local++'); (0, eval)('var viaEval = 3'); return [local, eval('local + 1'), window.viaEval, eval(4)]; });
record('eval in each kind of scope', () => {
  var seen = [], outer = 'o';
  for (let i = 0; i < 2; i++) seen.push(eval('i + outer'));
  switch (1) { case 0: break; case 1: let s = 's'; seen.push(eval('s + outer')); }
  try { throw 'c'; } catch (c) { const outer = 'shadow'; seen.push(eval('c + outer')); }
  return [seen, ((a) => (b) => eval('a + b + outer'))(1)(2), (function own(p) { var v = 'v'; return eval('typeof own + p + v'); })('p')];
});
record('callee', () => (function (n) { return n ? n * arguments.callee(n - 1) : 1; })(4));
record('reserved words', () => { var package = 1, public = { package, static: 2 }; return [public.package, public.static]; });
record('delete', () => [delete implicit, 'implicit' in window]);
record('overrides', () => {
  function Sub() {}
  function Oops() {}
  Sub.prototype = Object.create(Object.prototype);
  Sub.prototype.constructor = Sub;
  Sub.prototype.toString = () => 's';
  Oops.prototype = Object.create(Error.prototype);
  Object.assign(Oops.prototype, { constructor: Oops, name: 'Oops', message: 'm' });
  Sub.toString = () => 'f';
  const owned = [[], new Date(0), /x/, Promise.resolve(), new Map(), new TypeError(), Object('s')];
  for (const each of owned) {
    each.constructor = Sub;
    Object.assign(each, { toString: Sub.toString, with: 1 });
  }
  return [`${new Sub()}`, `${new Oops()}`, `${Sub}`, owned.map((each) => each.toString() + each.constructor.name)];
});
record('built-ins', () => [[Error, Date, RegExp, Symbol, Function].map((each) => each.name), Object.getPrototypeOf(TypeError).name]);
record('replacing a built-in method', () => { var toString = Function.prototype.toString; return typeof (Function.prototype.toString = toString); });
recordLater('AsyncFunction', () => new (Object.getPrototypeOf(async () => {}).constructor)('s', 'with (s) return await x')({ x: 1 }));
