/** The one top level that all of a page's scripts share, which strict code in an evaluator lacks. */
import type { Foreign } from '../bridge/real.ts';
import { Binding } from '../bridge/seam.gen.ts';

type Getter = () => unknown;
type Setter = (value: unknown) => void;

/** A script keeps the names that it declares first as fast locals, and shares them through accessors. */
export class TopLevel {
  readonly #global: Foreign;
  readonly #variables = new Set<string>();
  #asked: Map<string, number> | undefined;
  /** Has each let, const and class. A prototype of its own keeps its shape apart from other guests', and so fast. */
  readonly lexicals: object = Object.create(Object.create(null));

  constructor(global: object) {
    this.#global = global;
  }

  /** Notes each binding that a task asks for. */
  noting<T>(asked: Map<string, number>, task: () => T): T {
    this.#asked = asked;
    try {
      return task();
    } finally {
      this.#asked = undefined;
    }
  }

  binding(name: string): number {
    const binding = this.#find(name);
    this.#asked?.set(name, binding);
    return binding;
  }

  #find(name: string): number {
    if (Object.hasOwn(this.lexicals, name)) return Binding.lexical;
    const descriptor = Object.getOwnPropertyDescriptor(this.#global, name);
    if (!descriptor) return Binding.none;
    if (descriptor.writable === false && !descriptor.configurable) return Binding.constant;
    return descriptor.set && this.#variables.has(name) ? Binding.variable : Binding.existing;
  }

  variable(name: string, get: Getter, set: Setter): void {
    this.#variables.add(name);
    Reflect.defineProperty(this.#global, name, { get, set, enumerable: true, configurable: true });
  }

  /** Declares a function whose name the global object already has. */
  define(name: string, value: unknown): void {
    if (this.#variables.has(name)) this.#global[name] = value;
    else Object.defineProperty(this.#global, name, { value, writable: true, enumerable: true });
  }

  /** Declares a var of a direct eval that no function takes, and returns what holds it. */
  declare(name: string): object {
    const blank = { value: undefined, writable: true, enumerable: true, configurable: true };
    if (!Object.hasOwn(this.#global, name)) Reflect.defineProperty(this.#global, name, blank);
    return this.#global;
  }

  /** Deletes a global by its bare name. */
  undeclare(name: string): boolean {
    return !this.#variables.has(name) && !Object.hasOwn(this.lexicals, name) && Reflect.deleteProperty(this.#global, name);
  }

  lexical(name: string, get: Getter, set: Setter): void {
    if (Object.hasOwn(this.lexicals, name)) throw new SyntaxError(`Identifier '${name}' has already been declared`);
    Object.defineProperty(this.lexicals, name, { get, set });
  }
}
