/** DOMException as guests have it: one for all gadgets, and one for each app. */
import type { Foreign } from './real.ts';

const Native = globalThis.DOMException;

/** The name of each DOMException of any guest. */
export const exceptions = new WeakMap<object, string>();

/** Gives what a guest holds in place of the kernel's functions. */
export interface Lender {
  lend<T extends object>(method: T): T;
  lendAll(properties: PropertyDescriptorMap): PropertyDescriptorMap;
}

export const asTheyAre: Lender = { lend: (method) => method, lendAll: (properties) => properties };

/** Gives the class for a realm with a given Error, and a way to make one that no guest can interfere with. */
export function exceptionClass(
  Base: ErrorConstructor,
  lender: Lender,
): { Exception: Foreign; make(message: string, name: string): Error } {
  const make = (message: string, name: string, from: object = prototype): Error => {
    // With another class for new.target, V8 would give it no frames.
    const error: Error = Object.setPrototypeOf(new Base(message), from);
    exceptions.set(error, name);
    return error;
  };
  function DOMException(message: unknown = '', name: unknown = 'Error'): Error {
    if (!new.target) throw new TypeError("Failed to construct 'DOMException': Please use the 'new' operator.");
    return make(`${message}`, `${name}`, new.target.prototype);
  }
  const prototype = Object.create(Base.prototype);
  Object.defineProperties(DOMException, { name: { value: 'DOMException' }, prototype: { value: prototype } });
  const Exception: Foreign = Object.setPrototypeOf(lender.lend(DOMException), Base);
  const { name, code } = {
    name(this: object): string {
      return exceptions.get(this) ?? 'DOMException';
    },
    code(this: object): number {
      return new Native('', exceptions.get(this)).code;
    },
  };
  Object.defineProperties(prototype, {
    ...lender.lendAll({ name: { get: name, configurable: true }, code: { get: code, configurable: true } }),
    constructor: { value: Exception, writable: true, configurable: true },
    [Symbol.toStringTag]: { value: 'DOMException' },
  });
  for (const [constant, value] of Object.entries(Native)) {
    for (const holder of [Exception, prototype]) Object.defineProperty(holder, constant, { value, enumerable: true });
  }
  return { Exception, make };
}
