// What guests have of the language, and that they share nothing mutable through it.
import { differences, written } from '../language/compare.js';
import { generate } from '../language/generate.js';

const profiles = [{ profile: 'app' }, { profile: 'gadget' }];
const timed = { limits: { time: 60_000 } };

/** Guest code: lists what is not frozen among the prototypes of all that the language's functions return. */
function unfrozenByCalls() {
  const names = `Object Array String Number BigInt Symbol RegExp Date Map Set WeakMap WeakSet WeakRef FinalizationRegistry Promise
    Proxy Reflect JSON Math Intl Iterator ArrayBuffer DataView Uint8Array Float64Array Error AggregateError Temporal DisposableStack`;
  const isObject = (value) => Object(value) === value;
  const argumentLists = [[], [''], ['en'], [1], [[1]], [() => {}], [/a/g], [{ next() {} }], ['en', { type: 'region' }], [{}, {}]];
  const loose = new Set();
  const met = new Set();
  const queue = [];
  const meet = (value, path) => {
    if (!isObject(value)) return;
    if (value instanceof Promise) Promise.prototype.then.call(Promise.resolve(value), null, () => {});
    const prototype = Object.getPrototypeOf(value);
    for (let each = prototype; each; each = Object.getPrototypeOf(each)) if (!Object.isFrozen(each)) loose.add(path);
    const kind = Object.isFrozen(value) ? value : prototype;
    if (!met.has(kind)) queue.push([value, path]);
    met.add(kind);
  };
  for (const name of names.split(/\s+/)) meet(window[name], name);
  for (const generator of [function* () {}, async function* () {}]) {
    Object.freeze(generator.prototype);
    meet(generator(), 'a generator');
  }
  for (const sample of [Object('a'), /a/g]) meet(sample, `${sample}`);
  for (const [object, path] of queue) {
    for (let holder = object; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        const attempt = (task) => {
          try {
            meet(task(), `${path}.${String(key)}`);
          } catch {}
        };
        // These hand back their argument with another prototype, which is the guest's own.
        if (key === 'setPrototypeOf' || key === 'create') continue;
        attempt(() => (Object.isFrozen(object[key]) && typeof object[key] !== 'function' ? object[key] : undefined));
        for (const args of argumentLists) {
          attempt(() => object[key](...args));
          attempt(() => new object[key](...args));
        }
      }
    }
  }
  return { loose: [...loose], segments: met.has(Object.getPrototypeOf(new Intl.Segmenter().segment(''))) };
}

export default {
  async 'programs give what they give in a plain page'() {
    const batches = (await written()).map((program) => [program]);
    equal([batches.length > 100, differences(batches, { profile: 'app', ...timed }, { profile: 'gadget' })], [true, []]);
  },

  'random programs do too'() {
    const programs = Array.from({ length: 150 }, (_, i) => generate(i + 1));
    equal(differences([programs], { profile: 'app' }, { profile: 'gadget', ...timed }), []);
  },

  async 'an error has the line and column of its source'() {
    const sources = {
      'a.b = 1;\n  x.y = 2 +;': ['SyntaxError', 2, 12],
      'with (a) {}\n{ let b; c.d = e; let b }': ['SyntaxError', 2, 23],
      '\n\nx = /(/': ['SyntaxError', 3, inFirefox ? 6 : 5],
      'var o = {}; o.a = Math.PI; this.b = nowhere': ['ReferenceError', 1, 37],
      'function f() { this.a = 1; throw new RangeError() }\nf()': ['RangeError', 1, 34],
    };
    for (const options of profiles) {
      const guest = attach(options);
      for (const [source, want] of Object.entries(sources)) {
        const { name, filename, lineno, colno } = await failure(() => guest.run(source, 'own.js'));
        equal([source, filename, name, lineno, colno], [source, 'own.js', ...want]);
      }
      await guest.loadHTML('<p>\n<script>\n  a b</script><script type=module>\nexport let c;\n  let c</script>');
      equal(
        guest.errors.map(({ name, lineno, colno }) => [name, lineno, colno]),
        [
          ['SyntaxError', 3, 5],
          ['SyntaxError', 5, 7],
        ],
      );
      equal((await failure(() => guest.run('window.f = 1; f()'))).message, 'f is not a function');
    }
  },

  'a gadget’s instance can shadow anything that it inherits'() {
    const shadow = () => {
      const instances = [
        /a/,
        Promise.resolve(),
        [],
        [].values(),
        new Map().keys(),
        (function* () {})(),
        new Uint8Array(),
        Object('s'),
        Object(1),
        new Intl.Collator(),
      ];
      const failures = [];
      for (const instance of [
        ...instances,
        new Map(),
        new WeakRef({}),
        new ArrayBuffer(0),
        new Error(),
        new DOMException(),
        class extends Promise {},
      ]) {
        for (let holder = Object.getPrototypeOf(instance); holder; holder = Object.getPrototypeOf(holder)) {
          for (const key of Reflect.ownKeys(holder).filter((each) => !/^(caller|arguments|__proto__)$/.test(String(each)))) {
            const heir = Object.create(Object.getPrototypeOf(instance));
            try {
              if (
                typeof instance[key] === 'function' &&
                key !== Symbol.hasInstance &&
                key !== Symbol.species &&
                key !== 'compare' &&
                ((heir[key] = 1), heir[key]) !== 1
              )
                throw key;
            } catch {
              failures.push(`${Object.prototype.toString.call(instance)} ${String(key)}`);
            }
          }
        }
      }
      const [iterator, promise, pattern] = [instances[3], instances[1], instances[0]];
      iterator.next = promise.then = promise.catch = pattern.exec = pattern[Symbol.match] = pattern.constructor = 2;
      return [
        failures,
        iterator.next + promise.then + promise.catch + pattern.exec + pattern[Symbol.match] + pattern.constructor,
      ];
    };
    for (const mode of ['', '"use strict";']) equal(attach().run(`${mode} JSON.stringify((${shadow})())`), '[[],12]');
  },

  async 'a gadget’s write to a built-in says to use the app profile'() {
    const guest = attach();
    for (const source of [
      'Date.prototype.format = 1',
      '"use strict"; Reflect.note = 1',
      'var p = Array.prototype; p["extra"] = 1',
      'Object.defineProperty(Symbol, "extra", { value: 1 })',
    ]) {
      match((await failure(() => guest.run(source))).message, /profile: 'app'/);
    }
    equal(guest.run('Array.prototype.map = Array.prototype.filter = null; typeof [].map'), 'function');
    equal(guest.rules(), ['builtin']);
    match(guest.violations[0].message, /filter ignored.*profile: 'app'/);
  },

  'no call leads to a mutable prototype'() {
    equal(attach().call(unfrozenByCalls), { loose: [], segments: true });
  },

  'one guest cannot read the text that another segments'() {
    const [spy, victim] = [attach(), attach()];
    const patch = `Object.getPrototypeOf(new Intl.Segmenter().segment('')).containing = () => 'patched'`;
    spy.throws(patch);
    equal(victim.run(`new Intl.Segmenter().segment('secret').containing(0).input`), 'secret');
  },

  'the helpers of rewritten code carry nothing between guests'() {
    const plant = () => Object.values($d___).filter((each) => each !== window && Reflect.set(each, 'note', 1)).length;
    equal(attach().call(plant), 0);
  },
};
