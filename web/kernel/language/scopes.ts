/** The scopes that strict code in a compartment lacks: one top level for all scripts, and with. */
import { Binding } from '../bridge/seam.gen.ts';

type Getter = () => unknown;
type Setter = (value: unknown) => void;

const MOST_SOURCE_KEPT = 8 << 20;

/** A script keeps the names that it declares first as fast locals, and shares them through accessors. */
export class TopLevel {
  readonly #global: Record<string, unknown>;
  readonly #variables = new Set<string>();
  readonly #lexicals: PropertyDescriptorMap = Object.create(null);
  #earlier: string[] | undefined = [];
  #earlierSize = 0;
  #latest = '';

  constructor(global: Record<string, unknown>) {
    this.#global = global;
  }

  /** Gives a Binding, for the rewriter. */
  binding(name: string): number {
    const descriptor = Object.getOwnPropertyDescriptor(this.#global, name);
    if (!descriptor) return Binding.none;
    return descriptor.writable === false ? Binding.constant : Binding.variable;
  }

  variable(name: string, get: Getter, set: Setter): void {
    this.#variables.add(name);
    Reflect.defineProperty(this.#global, name, { get, set, enumerable: true, configurable: true });
  }

  /** Declares a function whose name the global object already has. */
  define(name: string, value: object): void {
    Object.defineProperty(value, 'name', { value: name });
    if (this.#variables.has(name)) this.#global[name] = value;
    else Object.defineProperty(this.#global, name, { value, writable: true, enumerable: true });
  }

  lexical(name: string, get: Getter, set?: Setter): void {
    if (name in this.#lexicals) throw new SyntaxError(`Identifier '${name}' has already been declared`);
    this.#lexicals[name] = { get, set };
    // Earlier scripts can only find it on the global object.
    if (Object.hasOwn(this.#global, name) || !this.#mentioned(name)) return;
    const replace = (value: unknown): void => {
      Object.defineProperty(this.#global, name, { value, writable: true, enumerable: true });
    };
    const orUndefined = (): unknown => {
      try {
        return get();
      } catch {
        return undefined;
      }
    };
    Object.defineProperty(this.#global, name, { get: orUndefined, set: set ?? replace, configurable: true });
  }

  #mentioned(name: string): boolean {
    const word = new RegExp(`(?<![\\w$.])${name.replace(/[^\w]/g, '.')}(?![\\w$])`);
    return this.#earlier?.some((code) => code.includes(name) && word.test(code)) ?? true;
  }

  /** Notes that some code is about to run, which makes the last an earlier one. */
  begin(next: string): void {
    const code = this.#latest;
    this.#latest = next;
    if (!this.#earlier || !/[{>]/.test(code)) return;
    this.#earlierSize += code.length + 64;
    if (this.#earlierSize > MOST_SOURCE_KEPT) this.#earlier = undefined;
    else this.#earlier.push(code);
  }

  /** The names that new code sees before the global object's, or undefined if there are none. */
  lexicals(inner?: object | null): object | undefined {
    const scopes: PropertyDescriptorMap[] = [];
    for (let scope = inner; scope; scope = Object.getPrototypeOf(scope)) scopes.unshift(Object.getOwnPropertyDescriptors(scope));
    const descriptors = Object.assign(Object.create(null), this.#lexicals, ...scopes);
    return Object.keys(descriptors).length > 0 ? Object.create(null, descriptors) : undefined;
  }
}

type Resolver = (name: string) => object;

/** Returns a function that finds who has a name: the object of a with, the variables around it, or an outer with. */
export const withScope = (variables: object, outer: Resolver, value: unknown): Resolver => {
  if (value == null) throw new TypeError('Cannot convert undefined or null to object');
  const object = Object(value);
  return (name) => {
    if (name in object && !object[Symbol.unscopables]?.[name]) return object;
    return Object.hasOwn(variables, name) ? variables : outer(name);
  };
};
