/** The object through which Go does what it cannot do itself (vtable.Kernel). */
import { follow, takerOf } from './custody.ts';
import { makeError, Refusal } from './errors.ts';
import { later, needStack } from './go.ts';
import { frame } from './host.ts';
import { interfaceNamed } from './interfaces.ts';
import { provocation } from './listeners.ts';
import { LiveQuery, Prefixed } from './live-query.ts';
import { aliases, known } from './scrub.ts';
import { MADE, type Real } from './types.ts';
import { descendants } from './vet.ts';

const notes = new WeakMap<object, object>();

function mark(real: object, name: string, guard: number): object {
  // Installing an interface calls Go, so it waits until the object is wrapped.
  known.set(real, {
    guard,
    get iface() {
      return interfaceNamed(name);
    },
  });
  return real;
}

export const kernel = {
  realm: globalThis,
  page: undefined as unknown as Window,
  config: {} as Record<string, unknown>,
  /** Go's own records for the whole runtime. */
  state: Object.create(null) as Record<string, unknown>,
  LiveQuery,
  Prefixed,
  provocation,
  later,
  needStack,
  follow,
  takerOf,
  descendants,
  mark,
  make: (name: string, state: object): object => mark(state, name, MADE),
  alias: (host: object, root: object): void => void aliases.set(host, root),
  record: (): object => Object.create(null),
  nothing: (): void => {},
  list: (): unknown[] => [],
  construct: (Constructor: Real, ...args: unknown[]): unknown => new Constructor(...args),
  peek: (real: object): object | undefined => notes.get(real),
  notes(real: object): object {
    if (!notes.has(real)) notes.set(real, Object.create(null));
    return notes.get(real) as object;
  },
  error: makeError,
  fail(name: string, message: string): void {
    frame.thrown = new Refusal(name, message);
  },
  /** Calls a method, and gives undefined in place of an exception. */
  attempt(target: Real, method: string, ...args: unknown[]): unknown {
    try {
      return (typeof target[method] === 'function' ? target[method](...args) : target[method]) ?? null;
    } catch {
      return undefined;
    }
  },
  has: (object: object, name: string): boolean => name in object,
  resolve: (reference: string, base: string): string | undefined => URL.parse(reference, base)?.href,
};
