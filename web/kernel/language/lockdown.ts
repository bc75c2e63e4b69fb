/** Locks the private realm down. Every other module of the kernel is evaluated after this one. */
import 'ses';

/** SES puts another in its place. V8 takes its hook for stacks from this one. */
const EngineError: { prepareStackTrace?: ((error: Error, sites: never[]) => unknown) | undefined } = Error as object;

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

// If an app reads the stack of one of the kernel's errors, the call sites inherit from the app's prototypes (stacks.ts).
const keepSites = EngineError.prepareStackTrace;
if (keepSites) {
  EngineError.prepareStackTrace = (error, sites) => {
    Object.setPrototypeOf(sites, Array.prototype);
    for (const site of sites) Object.defineProperty(site, Symbol.toPrimitive, { value: undefined });
    return keepSites(error, sites);
  };
}

/** Called when a guest's replacement of a built-in method is ignored. */
export const onReplacement: { heard?: (name: string) => void } = {};

const iterators = Reflect.get(globalThis, 'Iterator');
const segments = Intl.Segmenter && new Intl.Segmenter().segment('');
/** No property leads to the prototypes of these: only syntax or a call does. */
const samples = [
  ...[async () => {}, function* () {}, async function* () {}],
  ...[[], '', new Map(), new Set(), segments ?? []].map((each) => each[Symbol.iterator]()),
  ...[''.matchAll(/a/g), segments, iterators?.from([]).take(0), iterators?.from({ next: Object })],
];
const hiddenPrototypes: object[] = samples.filter(Boolean).map(Object.getPrototypeOf);

/** The language's globals that SES leaves out of a compartment. Go says which of them gadgets get. */
const extras = ['Date', 'Math', 'Intl', 'Float16Array', 'Float32Array', 'Float64Array', 'WeakRef', 'FinalizationRegistry'];

/** Every object that gadgets may share, with those that some more lead to. */
export function allBuiltIns(...more: object[]): Set<object> {
  const { Compartment: _, globalThis: __, ...descriptors } = Object.getOwnPropertyDescriptors(new Compartment().globalThis);
  const roots = [...Object.values(descriptors).map(({ value }) => value), ...extras.map((name) => Reflect.get(globalThis, name))];
  const all = new Set<object>();
  const meet = (value: unknown): unknown => Object(value) === value && all.add(value as object);
  for (const root of [...roots, ...hiddenPrototypes, ...more]) meet(root);
  for (const object of all) {
    meet(Object.getPrototypeOf(object));
    for (const key of Reflect.ownKeys(object)) meet(valueAt(object, key));
  }
  return all;
}

function valueAt(object: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor?.value ?? (descriptor?.get as { originalValue?: unknown } | undefined)?.originalValue;
}

/** Assigning to an object fails if it inherits a frozen property of that name, so such properties become accessors. */
function letHeirsOverride(prototype: object, ...except: PropertyKey[]): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const value = valueAt(prototype, key);
    const { configurable, writable } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    if (value === undefined || !configurable || writable === false || key === Symbol.iterator || except.includes(key)) continue;
    const { get, set } = {
      get: (): unknown => value,
      set(this: object, own: unknown): void {
        // Polyfills and zone.js replace built-in methods as they load, and work without doing so.
        if (this === prototype) onReplacement.heard?.(String(key));
        else Object.defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
      },
    };
    // Hardening cannot see the value through the getter.
    Object.defineProperty(prototype, key, { get: Object.assign(get, { originalValue: value }), set });
  }
}

// Minifying has renamed the constructors that SES puts in place of the engine's.
for (const [name, own] of Object.entries({ Error, Date, RegExp, Symbol, Function })) {
  for (const each of [own, own.prototype.constructor]) Reflect.defineProperty(each, 'name', { value: name });
}

// Lit and compiled decorators add this where the engine lacks it, which a gadget cannot. The constructor is the one that gadgets get.
if (!('metadata' in Symbol.prototype.constructor))
  Object.defineProperty(Symbol.prototype.constructor, 'metadata', {
    value: Reflect.get(Symbol, 'metadata') ?? Symbol('Symbol.metadata'),
  });

// V8 watches Symbol.iterator and the names that are left out below. Touching one would slow every spread,
// await or map in the container's page, so the rewriter deals with those (frozen.ts).
const errors = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, AggregateError];
const plain = [Object, Function, Date, Map, Set, WeakMap, WeakSet, WeakRef, ArrayBuffer, DataView, Number, Boolean, ...errors];
for (const { prototype } of plain) letHeirsOverride(prototype);
for (const { prototype } of [Array, Object.getPrototypeOf(Uint8Array), RegExp]) letHeirsOverride(prototype, 'constructor');
letHeirsOverride(Promise.prototype, 'constructor', 'then');
letHeirsOverride(String.prototype, 'valueOf');
for (const { prototype } of hiddenPrototypes.slice(1, 3) as { prototype: object }[]) letHeirsOverride(prototype);
letHeirsOverride(Object.getPrototypeOf(hiddenPrototypes[3]));

hardenIntrinsics();
// SES knows nothing of Intl's, and hides the last behind an accessor where hardening does not find it.
harden([hiddenPrototypes, (function* () {})()[Symbol.iterator]]);
