/** Structured cloning: a guest's value to a real clone, and a real clone to a value of a guest's realm. */

import { makeError, tameError } from '../bridge/errors.ts';
import { exceptions } from '../bridge/exceptions.ts';
import { type Foreign, isObject } from '../bridge/real.ts';
import { Cloning } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { copy, copyRule, ofView, tagOf } from './copy.ts';
import { remember } from './remember.ts';
import { reach, scrub } from './scrub.ts';
import { type Slot, Tame } from './slot.ts';

const verdicts = new Map<string, number>();
const cloningOf = (name: string): number => verdicts.get(name) ?? remember(verdicts, name, go.cloningOf(name));

const hidden = { writable: true, configurable: true };
const languageErrors = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** The prototype of WebAssembly's modules, for each guest that has them. */
export const modulePrototypes = new WeakMap<Guest, object>();

function unwrap(guest: Guest, slot: Slot, how: number): object {
  const { name } = slot.iface;
  if (slot.guard || !(cloningOf(name) & how)) {
    throw makeError('DataCloneError', `${name} object could not be ${how === Cloning.moved ? 'transferred' : 'cloned'}.`);
  }
  if (guest.checked || slot.guest !== guest) reach(guest, slot);
  return slot.real;
}

/** Copies what an error has besides its name. */
function fillError(to: object, from: Foreign, inner: (value: unknown) => unknown): object {
  for (const key of ['message', 'stack', 'cause']) {
    const own = Object.getOwnPropertyDescriptor(from, key);
    if (!own || !('value' in own || key === 'stack')) Reflect.deleteProperty(to, key);
    else Object.defineProperty(to, key, { ...hidden, value: key === 'cause' ? inner(from[key]) : `${from[key]}` });
  }
  return to;
}

/** Gives a value that the browser can clone: one with real objects in place of wrappers. */
function unwrapAll(guest: Guest, root: unknown): unknown {
  const seen = new Map<object, unknown>();
  const ordinary = guest.realm.builtIn(Object.prototype);
  // Only the browser can tell a proxy, so it gets the value itself unless that would come out differently.
  let differs = false;
  const walk = (value: Foreign): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (seen.has(value)) return seen.get(value);
    const start = <T>(result: T): T => seen.set(value, result) && result;
    const slot = Tame.slot(value);
    if (slot || exceptions.has(value)) {
      differs = true;
      return start(
        slot ? unwrap(guest, slot, Cloning.copied | Cloning.moved) : new DOMException(value.message, exceptions.get(value)),
      );
    }
    if (ArrayBuffer.isView(value)) return value;
    const isArray = Array.isArray(value);
    const rule = isArray || Object.getPrototypeOf(value) === ordinary ? 'object' : copyRule(value);
    if (rule === 'error') {
      differs = true;
      const { name } = value;
      return fillError(
        start(makeError(typeof name === 'string' && languageErrors.test(name) ? name : 'Error', '', true)),
        value,
        walk,
      );
    }
    if (rule === 'map' || rule === 'set') {
      const result: Foreign = start(rule === 'map' ? new Map() : new Set());
      for (const [key, each] of [...result.entries.call(value)]) {
        if (rule === 'map') result.set(walk(key), walk(each));
        else result.add(walk(key));
      }
      return result;
    }
    const keys = rule === 'object' || !rule ? Object.keys(value) : [];
    if (keys.length === 0) return value;
    const result = start(Object.setPrototypeOf(isArray ? new Array(value.length) : {}, null));
    for (const key of keys) {
      const own = Object.getOwnPropertyDescriptor(value, key);
      if (own?.get) differs = true;
      if (own) result[key] = walk(own.get ? value[key] : own.value);
    }
    return result;
  };
  const unwrapped = walk(root);
  return differs ? unwrapped : root;
}

/** The real objects of a guest's list of those to transfer. */
export function transferred(guest: Guest, list: unknown[] = []): Transferable[] {
  return list.map((each) => {
    if (!isObject(each)) throw new TypeError('only an object can be transferred');
    const slot = Tame.slot(each);
    return slot ? unwrap(guest, slot, Cloning.moved) : each;
  });
}

/**
 * Gives a real clone of a guest's value, which nothing else holds. It runs the guest's getters, so Go cannot call it.
 * Send may be any function that serializes at once, such as a port's postMessage.
 */
export function serialize(
  guest: Guest,
  value: unknown,
  transfer: Transferable[] = [],
  send: (value: unknown, options: StructuredSerializeOptions) => unknown = structuredClone,
): unknown {
  return send(isObject(value) ? unwrapAll(guest, value) : value, { transfer });
}

/** Gives the guest's value for a real clone, which it uses up. What Go does not let be cloned becomes null. */
export function deserialize(guest: Guest, clone: unknown): unknown {
  const { realm } = guest;
  const seen = new Map<object, unknown>();
  const walk = (value: Foreign): unknown => {
    if (!isObject(value)) return value;
    if (seen.has(value)) return seen.get(value);
    const start = <T>(result: T): T => seen.set(value, result) && result;
    const tag = tagOf(value);
    const rule = copyRule(value);
    if (rule === 'exception') return start(realm.error(tameError(value)));
    if (rule === 'error') return fillError(start(copy(guest, value, rule, seen, walk) as object), value, walk);
    if (rule === 'buffer') return start(copy(guest, value, rule, seen, walk));
    if (rule === 'view') {
      // No guest has shared memory of the kernel's. A new view could not follow the length of its buffer.
      if (!walk(tag === 'DataView' ? (value as DataView).buffer : ofView(value, 'buffer'))) return null;
      return start(Object.setPrototypeOf(value, realm.builtIn((globalThis as Foreign)[tag].prototype)));
    }
    if (rule) return copy(guest, value, rule, seen, walk);
    if (tag === 'WebAssembly.Module' && modulePrototypes.has(guest))
      return start(Object.setPrototypeOf(value, modulePrototypes.get(guest) as object));
    if (tag === 'MessagePort') guest.endWith(value, 'close');
    guest.kept.delete(value); // its wrapper keeps its identity
    return cloningOf(tag) ? scrub(guest, value) : null;
  };
  const result = walk(clone);
  if (isObject(result)) guest.own.add(result);
  return result;
}
