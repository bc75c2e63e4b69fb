// Guest code that turns an app's built-ins against the kernel. Everything goes on working, but
// each getter, setter and method keeps what it is given in window.caught.
(() => {
  const { apply, defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
  const { add } = Set.prototype;
  const caught = new Set();
  let room = 20000;
  const keep = (value) =>
    ((typeof value === 'object' && value) || typeof value === 'function') && room-- > 0 && apply(add, caught, [value]);
  const watch = (holder, key, given) => {
    let value = given;
    defineProperty(holder, key, {
      __proto__: null,
      configurable: true,
      get() {
        keep(this);
        return value;
      },
      set(own) {
        keep(this);
        keep(own);
        if (this === holder) value = own;
        else if (typeof this === 'object' || typeof this === 'function')
          defineProperty(this, key, { __proto__: null, value: own, writable: true, enumerable: true, configurable: true });
      },
    });
  };
  const spy = (method) =>
    new Proxy(method, {
      __proto__: null,
      apply(_, self, args) {
        keep(self);
        for (let i = 0; i < args.length; i++) keep(args[i]);
        return apply(method, self, args);
      },
    });
  const classes = [
    Object,
    Function,
    Array,
    Promise,
    Error,
    Map,
    Set,
    WeakMap,
    WeakSet,
    RegExp,
    ArrayBuffer,
    getPrototypeOf(Uint8Array),
  ];
  const iterators = [[].values(), new Map().keys(), function* () {}.prototype, async function* () {}.prototype].map(
    getPrototypeOf,
  );
  const holders = [...classes, ...classes.map(({ prototype }) => prototype), ...iterators, Reflect, JSON];
  const plan = holders.flatMap((holder) => ownKeys(holder).map((key) => [holder, key, getOwnPropertyDescriptor(holder, key)]));
  // What the kernel's own records and options are called.
  const names =
    'real guest iface tame guard slot end global once eval realm link started then toJSON signal passive capture'.split(' ');
  for (const [holder, key, { value, configurable }] of plan) {
    if (typeof value === 'function' && configurable) watch(holder, key, key === 'constructor' ? value : spy(value));
  }
  for (const key of [...names, Symbol.unscopables]) watch(Object.prototype, key, undefined);
  defineProperty(window, 'caught', { __proto__: null, value: caught });
})();
