/** The asynchronous iterator of a stream. The browser's own would resolve its promises with the guest's chunks. */

import { tameError } from '../bridge/errors.ts';
import type { Guest } from '../guests/guest.ts';
import { type Conversion, own, promiseFor, valueFor } from './relay.ts';

interface Result {
  value: unknown;
  done: boolean;
}

export const resultFor: Conversion = (guest, result) => {
  const { value, done } = result as Result;
  return guest.realm.adopt({ done, value: valueFor(guest, value) });
};

class Iteration {
  readonly guest: Guest;
  readonly #keepsStream: boolean;
  #reader: ReadableStreamDefaultReader | undefined;
  #ongoing: Promise<unknown> | undefined;

  constructor(guest: Guest, stream: ReadableStream, keepsStream: boolean) {
    this.guest = guest;
    this.#keepsStream = keepsStream;
    this.#reader = stream.getReader();
  }

  /** Takes a step once those before it have ended. */
  queue(step: () => Promise<Result>): unknown {
    const result = this.#ongoing?.then(step, step) ?? step();
    const end = (): void => {
      if (this.#ongoing === result) this.#ongoing = undefined;
    };
    this.#ongoing = result;
    result.then(end, end);
    return promiseFor(this.guest, result, resultFor);
  }

  #release(): void {
    this.#reader?.releaseLock();
    this.#reader = undefined;
  }

  async next(): Promise<Result> {
    let result: Result = { value: undefined, done: true };
    try {
      if (this.#reader) result = await this.#reader.read();
      return result;
    } finally {
      if (result.done) this.#release();
    }
  }

  async return(value: unknown): Promise<Result> {
    const cancelled = this.#keepsStream ? undefined : this.#reader?.cancel(value);
    this.#release();
    await cancelled;
    return { value, done: true };
  }
}

const iterations = new WeakMap<object, Iteration>();
const prototypes = new WeakMap<Guest, object>();
const asyncIterators: object = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype);

function step(self: unknown, name: 'next' | 'return', value?: unknown): unknown {
  try {
    const iteration = iterations.get(self as object);
    if (!iteration) throw new TypeError('Illegal invocation');
    return iteration.queue(() => iteration[name](own(iteration.guest, value)));
  } catch (error) {
    return Promise.reject(tameError(error));
  }
}

const methods: PropertyDescriptorMap = Object.getOwnPropertyDescriptors({
  next(this: unknown): unknown {
    return step(this, 'next');
  },
  return(this: unknown, value: unknown): unknown {
    return step(this, 'return', value);
  },
});
harden(methods);

export function iterate(guest: Guest, stream: ReadableStream, keepsStream: boolean): object {
  const { realm } = guest;
  if (!prototypes.has(guest)) {
    const tag = { value: 'ReadableStream AsyncIterator', configurable: true };
    prototypes.set(guest, Object.create(realm.builtIn(asyncIterators), { ...realm.lendAll(methods), [Symbol.toStringTag]: tag }));
  }
  const iterator = Object.create(prototypes.get(guest) as object);
  iterations.set(iterator, new Iteration(guest, stream, keepsStream));
  return own(guest, iterator);
}
