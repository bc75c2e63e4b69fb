/** Makes functions of the kernel pass for those of a browser. */
import type { Handler } from '../bridge/real.ts';

const nativeText = harden({
  toString(this: Handler): string {
    return `function ${this.name}() { [native code] }`;
  },
}).toString;

/** Gives a method the name, length and source text that libraries test for. */
export function dress<T extends object>(method: T, name: string, length: number): T {
  return Object.defineProperties(method, {
    name: { value: name },
    length: { value: length },
    toString: { value: nativeText, writable: true, configurable: true },
  });
}

export const isDressed = (value: unknown): boolean =>
  typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'toString')?.value === nativeText;
