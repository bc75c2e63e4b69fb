/**
 * Values and promises that pass between a guest and an object of the browser which only holds them, such as a stream.
 *
 * What the guest gave comes back as it is, and what the browser made is converted once, so both keep their identity.
 * The browser never resolves a promise with a guest's object, since it would call its `then`.
 */

import { tameError } from '../bridge/errors.ts';
import { insideGo } from '../bridge/module.ts';
import { type Handler, isObject } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { tagOf } from './copy.ts';
import { scrub, scrubData } from './scrub.ts';

export type Conversion = (guest: Guest, value: unknown) => unknown;

const converted = new WeakMap<Guest, WeakMap<object, unknown>>();
const { then } = Promise.prototype;
const nothing = (): void => {};

/** Notes that a value is the guest's to hold. */
export function own<T>(guest: Guest, value: T): T {
  if (isObject(value)) guest.own.add(value);
  return value;
}

function once(guest: Guest, value: unknown, convert: (value: object) => unknown): unknown {
  if (!isObject(value) || guest.own.has(value)) return value;
  const known = converted.get(guest) ?? new WeakMap();
  converted.set(guest, known);
  if (!known.has(value)) known.set(value, own(guest, convert(value)));
  return known.get(value);
}

export const valueFor: Conversion = (guest, value) => once(guest, value, (real) => scrub(guest, real));

/** A reason may also be what a guest's `toString` has thrown at the browser, or the pair that ends a tee. */
export const reasonFor: Conversion = (guest, reason) =>
  once(guest, reason, (real) => {
    if (Array.isArray(real)) return guest.realm.adopt([reasonFor(guest, real[0]), reasonFor(guest, real[1])]);
    return /^(Error|DOMException)$/.test(tagOf(real)) ? guest.realm.error(tameError(real)) : scrubData(guest, real);
  });

/** Listens to a promise of a guest's realm that the guest has not held yet. With its own prototype, `then` would consult the guest. */
function observe(promise: Promise<unknown>, rejected: (reason: unknown) => void): Promise<void> {
  const prototype = Object.getPrototypeOf(promise);
  const settled = then.call(Object.setPrototypeOf(promise, Promise.prototype), nothing, rejected) as Promise<void>;
  Object.setPrototypeOf(promise, prototype);
  return settled;
}

/** The guest's promise for a real one. The rejection of a quiet one is never reported. */
export function promiseFor(guest: Guest, real: Promise<unknown>, convert = valueFor, quiet = false): unknown {
  return once(guest, real, () => {
    const promise = guest.realm.promise((resolve, reject) => {
      const settle = (how: (value: unknown) => void, fit: Conversion) => (value: unknown) => {
        try {
          if (guest.running) how(fit(guest, value));
        } catch (error) {
          reject(guest.realm.error(tameError(error)));
        }
      };
      then.call(real, settle(resolve, convert), settle(reject, reasonFor));
    });
    if (quiet) observe(promise, nothing);
    return promise;
  });
}

function rethrow(guest: Guest, thrown: unknown): never {
  // The engine itself throws at a call of a revoked proxy, or on a full stack.
  throw own(guest, guest.realm.error(tameError(thrown)));
}

/** Calls a guest's function for the browser, which gets what it throws. */
export function callBack(guest: Guest, callback: unknown, self: unknown, args: unknown[]): unknown {
  guest.stopwatch?.tickIfLate();
  guest.requireRunning();
  try {
    return Reflect.apply(callback as Handler, self, args);
  } catch (error) {
    rethrow(guest, error);
  }
}

/** The same where the browser waits for the result, and has no use for its value. It waits for ever for a guest that has ended. */
export function awaitBack(guest: Guest, callback: unknown, self: unknown, args: unknown[]): Promise<void> | undefined {
  if (!guest.running) return new Promise(nothing);
  if (insideGo()) return Promise.resolve().then(() => awaitBack(guest, callback, self, args));
  const result = callBack(guest, callback, self, args);
  if (!isObject(result)) return undefined;
  return observe(
    guest.realm.promise((resolve) => resolve(result)),
    (reason) => rethrow(guest, reason),
  );
}
