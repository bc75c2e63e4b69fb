/** Locks the private realm down. Every other module of the kernel is evaluated after this one. */
import 'ses';

repairIntrinsics({
  overrideTaming: 'min',
  localeTaming: 'unsafe',
  // Guests never get the realm's console, and errors have their own road to the container.
  consoleTaming: 'unsafe',
  errorTrapping: 'none',
  unhandledRejectionTrapping: 'none',
  reporting: 'none',
  stackFiltering: 'verbose',
  legacyRegeneratorRuntimeTaming: 'unsafe-ignore',
});

/**
 * Assigning to an object fails if it inherits a frozen property of that name, so
 * such properties become accessors. SES's own wider settings do that to
 * Symbol.iterator too, which slows every spread in the container's page. For the
 * same reason the constructor of arrays and the like is left to the rewriter.
 */
function letHeirsOverride(prototype: object, names = Object.getOwnPropertyNames(prototype)): void {
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    const value = descriptor?.value ?? (descriptor?.get as { originalValue?: unknown } | undefined)?.originalValue;
    if (value === undefined || !descriptor?.configurable) continue;
    const { get, set } = {
      get: (): unknown => value,
      set(this: object, own: unknown): void {
        // Polyfills and zone.js replace built-in methods as they load, and work without doing so.
        if (this !== prototype)
          Object.defineProperty(this, name, { value: own, writable: true, enumerable: true, configurable: true });
      },
    };
    // Hardening cannot see the value through the getter.
    Object.defineProperty(prototype, name, { get: Object.assign(get, { originalValue: value }), set });
  }
}

// Minifying has renamed the constructors that SES puts in place of the engine's.
for (const [name, own] of Object.entries({ Error, Date, RegExp, Symbol, Function })) {
  for (const each of [own, own.prototype.constructor]) Reflect.defineProperty(each, 'name', { value: name });
}

const errors = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, AggregateError];
const generators = Object.getPrototypeOf(function* () {});
for (const { prototype } of [Object, Function, Date, Map, Set, WeakMap, WeakSet, ...errors]) letHeirsOverride(prototype);
for (const { prototype } of [Array, Object.getPrototypeOf(Uint8Array)]) {
  letHeirsOverride(
    prototype,
    Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor'),
  );
}
for (const prototype of [RegExp.prototype, String.prototype, Number.prototype, generators.prototype])
  letHeirsOverride(prototype, ['toString']);

hardenIntrinsics();

// SES hides this method behind an accessor, where hardening does not find it.
harden((function* () {})()[Symbol.iterator]);

// SES knows nothing of Intl, and no property leads to these prototypes: only a call does.
const segments = Intl.Segmenter && new Intl.Segmenter().segment('');
if (segments) harden([segments, segments[Symbol.iterator]()].map(Object.getPrototypeOf));
