/**
 * An app's realm: an empty frame, of which the app gets the language and nothing else.
 *
 * Everything in it is hostile once the app has run. So what the kernel needs of it is
 * taken here, first, and values are made in the kernel's realm and then given its prototypes.
 *
 * The frame stays in the page. A removed one would lead nowhere, which would be a
 * second wall, but no browser reports its unhandled rejections and Firefox stops its promises.
 */
import { guestRealms } from '../bridge/errors.ts';
import { exceptionClass, exceptions } from '../bridge/exceptions.ts';
import type { Foreign, Handler } from '../bridge/real.ts';
import { isObject } from '../bridge/real.ts';
import { originalText } from '../bridge/sources.ts';
import { makeEvaluator } from './evaluator.ts';
import type { Realm } from './realm.ts';
import { tameStacks } from './stacks.ts';
import { sloppyStores } from './stores.ts';
import { makeSupport, type Support } from './support.ts';

/** Lists the prototypes that no global names. Its text is evaluated in each realm. */
const hiddenPrototypes = (): object[] =>
  [
    async () => {},
    function* () {},
    async function* () {},
    [].values(),
    Object.getPrototypeOf(async function* () {}).prototype,
  ].map((sample) => Object.getPrototypeOf(sample));

const kernelPrototypes = hiddenPrototypes();
const nativeText = Function.prototype.toString;
const hidden = { writable: true, enumerable: false, configurable: true };

export interface AppSetting {
  /** The guest's key, which marks its frames. */
  key: number;
  /** Go's list of the language's globals. */
  globals: string[];
  onRejection(event: PromiseRejectionEvent): void;
}

export class AppRealm implements Realm {
  readonly global: Foreign;
  readonly support: Support;
  readonly evaluate: Realm['evaluate'];
  readonly #frame = document.createElement('iframe');
  readonly #Function: FunctionConstructor;
  readonly #Promise: PromiseConstructor;
  /** The realm's counterpart of each of the kernel's prototypes and functions. */
  readonly #counterparts = new WeakMap<object, Foreign>();
  readonly #lent = new WeakMap<object, object>();
  readonly #lenders: ReturnType<Support['lenders']>;
  /** How to make each of its errors, by name. */
  readonly #errors = new Map<string, (message: string, name: string) => Error>();

  constructor({ key, globals, onRejection }: AppSetting) {
    const real: Foreign = document.documentElement.appendChild(this.#frame).contentWindow;
    try {
      this.#Function = real.Function;
      this.#Promise = real.Promise;
      const [support, prototypes] = real.Function(`'use strict'; return [(${makeSupport})(), (${hiddenPrototypes})()]`)();
      this.support = support;
      this.#lenders = this.support.lenders(Object.freeze(this.#own), Promise.prototype);
      this.global = real.Object();
      this.evaluate = makeEvaluator(real, this.global);
      this.#takeBuiltIns(real, globals, prototypes);
      // Only these lead to the real function constructors, whose code is sloppy and sees the real global.
      for (const prototype of [real.Function.prototype, prototypes[0], prototypes[1], prototypes[2]]) {
        Object.defineProperty(prototype, 'constructor', { value: undefined });
      }
      tameStacks(real, key, this);
      this.#tameFunctions(real.Function.prototype, key);
      this.#takeErrors(real);
      real.addEventListener('unhandledrejection', onRejection);
      real.addEventListener('rejectionhandled', onRejection);
      guestRealms.add(real.Object.prototype);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  #takeBuiltIns(real: Foreign, globals: string[], prototypes: object[]): void {
    for (const name of globals) {
      const descriptor = Object.getOwnPropertyDescriptor(real, name);
      if (!descriptor) continue;
      Object.defineProperty(this.global, name, descriptor);
      const prototype = (globalThis as Foreign)[name]?.prototype;
      if (prototype) this.#counterparts.set(prototype, descriptor.value.prototype);
    }
    this.#counterparts.set(Function.prototype, real.Function.prototype);
    Object.defineProperty(this.global, 'globalThis', { value: this.global, ...hidden });
    for (const [i, prototype] of kernelPrototypes.entries()) this.#counterparts.set(prototype, prototypes[i]);
    for (const name of ['entries', 'keys', 'values', 'forEach'] as const) {
      this.#counterparts.set(Array.prototype[name], real.Array.prototype[name]);
    }
  }

  #takeErrors(real: Foreign): void {
    for (const name of [
      'Error',
      'EvalError',
      'InternalError',
      'RangeError',
      'ReferenceError',
      'SyntaxError',
      'TypeError',
      'URIError',
    ]) {
      const Maker = real[name] ?? real.Error;
      this.#errors.set(name, (message) => new Maker(message));
    }
    const { Exception, make } = exceptionClass(real.Error, this);
    this.#errors.set('DOMException', make);
    Object.defineProperty(this.global, 'DOMException', { value: Exception, ...hidden });
  }

  /** A function shows the text that its author wrote, and has no caller, where a strict one would throw. */
  #tameFunctions(prototype: object, key: number): void {
    const lent = this.#lent;
    const { toString: text } = {
      toString(this: Handler): string {
        const own = lent.get(this) as Handler | undefined;
        return own ? `function ${own.name}() { [native code] }` : originalText(key, nativeText.call(this));
      },
    };
    const none = this.lendAll({ none: { get: () => null, set: () => {}, configurable: true } }).none as PropertyDescriptor;
    Object.defineProperties(prototype, { toString: { value: this.lend(text) }, caller: none, arguments: none });
  }

  readonly #own = (value: unknown): unknown =>
    isObject(value) && Object.getPrototypeOf(value) === Promise.prototype
      ? this.promise((resolve, reject) => (value as Promise<unknown>).then(resolve, (error) => reject(this.error(error))))
      : this.error(value);

  stores(names: string): object {
    return new this.#Function(`return ${sloppyStores(names)}`)();
  }

  builtIn(prototype: object): object {
    return this.#counterparts.get(prototype);
  }

  adopt<T extends object>(value: T): T {
    const prototype = this.#counterparts.get(Object.getPrototypeOf(value));
    return prototype ? Object.setPrototypeOf(value, prototype) : value;
  }

  error(thrown: unknown): unknown {
    if (!(thrown instanceof Error)) return thrown;
    const make = this.#errors.get(exceptions.has(thrown) ? 'DOMException' : thrown.name) ?? this.#errors.get('Error');
    const copy = make?.(thrown.message, thrown.name) as Error;
    for (const [key, value] of Object.entries(thrown)) Object.defineProperty(copy, key, { ...hidden, value, enumerable: true });
    return copy;
  }

  promise(executor: Parameters<Realm['promise']>[0]): Promise<unknown> {
    return new this.#Promise(executor);
  }

  lend<T extends object>(method: T): T {
    const known = this.#counterparts.get(method);
    if (known) return known;
    const { name, length, prototype } = method as Foreign;
    const lent = prototype ? this.#lenders.class(method) : this.#lenders.method(method as Handler);
    Object.defineProperties(lent, { name: { value: name }, length: { value: length } });
    if (prototype) Object.defineProperty(lent, 'prototype', { value: prototype, writable: false });
    this.#counterparts.set(method, lent);
    this.#lent.set(lent, method);
    return lent as T;
  }

  lendAll(properties: PropertyDescriptorMap): PropertyDescriptorMap {
    const all: PropertyDescriptorMap = Object.create(null);
    for (const key of Reflect.ownKeys(properties)) all[key] = this.#lendOne(properties[key] as PropertyDescriptor);
    return all;
  }

  #lendOne(property: PropertyDescriptor): PropertyDescriptor {
    const { get, set, value, enumerable = false, configurable = false, writable = false } = property;
    if (!get && !set)
      return { value: typeof value === 'function' ? this.lend(value) : value, enumerable, configurable, writable };
    const lenders = this.#lenders;
    return { get: get && lenders.get(get), set: set && lenders.set(set), enumerable, configurable } as PropertyDescriptor;
  }

  furnish(target: object, properties: PropertyDescriptorMap): void {
    for (const key of Reflect.ownKeys(properties))
      Reflect.defineProperty(target, key, this.#lendOne(properties[key] as PropertyDescriptor));
  }

  offer(maker: { prototype: object }): void {
    Object.defineProperty(maker.prototype, 'constructor', { value: maker });
  }

  /** V8 reads a large object at full speed only if it has been enumerated as a prototype. */
  furnished(): void {
    for (const _ in Object.create(this.global)) break;
  }

  dispose(): void {
    this.#frame.remove();
  }
}
