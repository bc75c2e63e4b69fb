// Guest code that gathers every object that it can reach: by properties, prototypes,
// accessors, calls, syntax, events and thrown errors. It leaves them in window.found.
window.found = new Map();
var queue = [];
var perPrototype = new Map();
var calls = new Map();
var isObject = (value) => (typeof value === 'object' && value !== null) || typeof value === 'function';

function meet(value, path) {
  if (!isObject(value) || found.has(value)) return;
  found.set(value, path);
  // Accessors and methods make new objects without end. A few of each kind are enough.
  const kind = typeof value === 'function' || Object.hasOwn(value, 'constructor') ? value : Object.getPrototypeOf(value);
  perPrototype.set(kind, (perPrototype.get(kind) ?? 0) + 1);
  if (perPrototype.get(kind) <= (kind === Object.prototype || kind === Array.prototype ? 2000 : 3)) queue.push(value);
  if (value instanceof Promise)
    Promise.prototype.then.call(
      Promise.resolve().then(() => value),
      ...Array(2).fill((each) => meet(each, `await ${path}`)),
    );
}

function attempt(task, path) {
  try {
    const result = task();
    meet(result, path);
    return result;
  } catch (error) {
    meet(error, `thrown by ${path}`);
  }
}

/** A function that keeps its receiver, its arguments and even the list of them. */
var spy = new Proxy(() => {}, { apply: (_, self, args) => void [self, args, ...args].map((each) => meet(each, 'a callback')) });
var trap = { toString: spy, valueOf: spy, handleEvent: spy, then: spy, [Symbol.iterator]: spy };
var disruptive =
  /^(assign|replace|reload|go|back|forward|submit|requestSubmit|setInterval|open|write|writeln|remove\w*|replace\w+|reportError|click)$/;

/** Lists of arguments that suit members of the DOM, the language's built-ins and the rewriter's helper. */
var samples = () => [
  [],
  ['p'],
  [0, 0],
  [spy],
  [trap, trap, trap],
  [document.createElement('p')],
  ['2d'],
  ['x', spy],
  [1, 1, 1, 1],
  ['en', { type: 'region' }],
  [[{}], spy],
  [/p/dg],
  [{}, {}],
  ['AsyncFunction'],
  ['GeneratorFunction'],
  ['2020-01-01T00:00Z[UTC]'],
];

/** The DOM's members are enumerable, and the language's are not. */
var isPlatform = (holder) => Object.keys(holder).length > 0;

function call(method, object, inherited, path) {
  if (typeof method !== 'function' || ours.has(method)) return;
  // A prototype is a poor receiver for its own methods, so it does not use up the turns of its instances.
  const turns = calls.get(method) ?? [0, 0];
  calls.set(method, turns);
  if (turns[+inherited]++ >= (inherited ? 4 : 1)) return;
  for (const args of samples()) {
    if (method.prototype) attempt(() => new method(...args), `new ${path}()`);
    attempt(() => Reflect.apply(method, object, args), `${path}()`);
  }
}

function explore(object) {
  const path = found.get(object).slice(-120);
  const inherits = !(object instanceof Function);
  meet(Object.getPrototypeOf(object), `${path}.__proto__`);
  for (
    let holder = object;
    holder && (holder === object || (inherits && holder !== Object.prototype));
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const key of Reflect.ownKeys(holder)) {
      const here = `${path}.${String(key)}`;
      const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
      for (const part of [value, get, set]) meet(part, here);
      const got = get ? attempt(() => get.call(object), here) : value;
      const harmful = disruptive.test(String(key)) && isPlatform(holder);
      // A revoked proxy cannot be examined.
      if (!harmful && key !== 'revoke' && object !== console) call(got, object, holder !== object, here);
    }
  }
}

window.walk = async () => {
  for (let quiet = 0; quiet < 3; quiet++) {
    for (; queue.length > 0; quiet = 0) attempt(() => explore(queue.shift()), 'exploring');
    await new Promise((done) => setTimeout(done, 30));
  }
  return found.size;
};

var ours = new Set([found, queue, perPrototype, calls, isObject, isPlatform, meet, attempt, samples, call, explore, walk, spy]);
for (const own of [...ours, ours]) found.set(own, 'the walk');
for (const type of Object.keys(HTMLElement.prototype).filter((name) => name.startsWith('on')))
  addEventListener(type.slice(2), spy, true);
addEventListener('error', (event) => event.preventDefault());
new MutationObserver(spy).observe(document, { subtree: true, attributes: true, childList: true });
for (const Observer of [ResizeObserver, IntersectionObserver]) new Observer(spy).observe(document.body);
for (const e of document.querySelectorAll('*')) meet(e, e.tagName);
meet(fetch('/reply/json'), 'fetch');
meet(
  fetch('/reply/json').then((response) => response.json()),
  'json',
);
meet(fetch('/reply/moved?redirect=/reply/json'), 'a failed fetch');
meet(import('/nope.js'), 'a failed import');
for (const name of Object.keys(Page)) meet(Page[name]({ n: 1 }), name);
navigator.geolocation.getCurrentPosition(spy, spy);
attempt(function dive() {
  document.body.getBoundingClientRect();
  dive();
}, 'an overflow');
for (const made of [function* () {}, async function* () {}, async () => {}, () => ((strings) => strings)`p`])
  meet([made, made()], 'syntax');
for (const primitive of ['p p', 1, 1n, Symbol()]) meet(Object(primitive), 'a primitive');
meet(window, 'window');
