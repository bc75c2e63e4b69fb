// What guests have of the language, and that they share nothing mutable through it.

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
