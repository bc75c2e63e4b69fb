/** Copies values of the language for a guest, as Go says for each kind. */

import { makeError } from '../bridge/errors.ts';
import { construct, read } from '../bridge/real.ts';
import type { Copy } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { remember } from './remember.ts';

const rules = new Map<string, Copy | null | undefined>();

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

const typedArrays: object = Object.getPrototypeOf(Uint8Array.prototype);

/** Reads a property of a typed array, whatever the object says of itself. */
export const ofView = (view: object, key: PropertyKey): unknown => Reflect.get(typedArrays, key, view);

/** Gives a typed array over the same memory with nothing of a guest's on it. */
export function bareView(view: object): object {
  const place = ['buffer', 'byteOffset', 'length'].map((key) => ofView(view, key));
  return construct(read(globalThis, ofView(view, Symbol.toStringTag) as string), place);
}

/** How to copy an object, or nothing if it is no value of the language. */
export function copyRule(value: object): Copy | null | undefined {
  const tag = tagOf(value);
  return rules.has(tag) ? rules.get(tag) : remember(rules, tag, go.copyOf(tag));
}

const handedOver = new WeakSet<object>();

/**
 * Hands over a buffer that the browser has made, or a copy if another guest has it.
 * The guest can then disguise it, so it is never examined again.
 */
function adopt({ realm, own }: Guest, real: ArrayBufferLike): ArrayBufferLike {
  if (own.has(real)) return real;
  const buffer = handedOver.has(real) ? structuredClone(real) : real;
  handedOver.add(buffer);
  own.add(buffer);
  return Object.setPrototypeOf(buffer, realm.builtIn(ArrayBuffer.prototype));
}

/** Makes what is inside a value fit for the guest. With the copies so far it keeps cycles. */
export type Inner = (value: unknown, seen?: Map<object, unknown>) => unknown;

/** True of an array that has no hole and no other property. */
function isDense(list: unknown[]): boolean {
  const keys = Object.keys(list);
  return keys.length === list.length && (keys.length === 0 || keys[keys.length - 1] === `${keys.length - 1}`);
}

export function copy(guest: Guest, value: object, rule: Copy, seen: Map<object, unknown>, inner: Inner): unknown {
  if (seen.has(value)) return seen.get(value);
  const { realm } = guest;
  const start = <T>(result: T): T => seen.set(value, result) && result;
  if (rule === 'array' && isDense(value as unknown[])) {
    // No method of arrays makes the copy, since that would ask the original for its class.
    const list = value as unknown[];
    const result = start<unknown[]>([]);
    for (let i = 0; i < list.length; i++) result[i] = inner(list[i], seen);
    realm.adopt(result);
    return Object.isFrozen(value) ? Object.freeze(result) : result;
  }
  switch (rule) {
    case 'array':
    case 'object': {
      const result = start(rule === 'array' ? new Array((value as unknown[]).length) : {});
      for (const [key, each] of Object.entries(value)) {
        Object.defineProperty(result, key, { value: inner(each, seen), writable: true, enumerable: true, configurable: true });
      }
      realm.adopt(result);
      return Object.isFrozen(value) ? Object.freeze(result) : result;
    }
    case 'map': {
      const result = start(new Map());
      for (const [key, each] of value as Map<unknown, unknown>) result.set(inner(key, seen), inner(each, seen));
      return realm.adopt(result);
    }
    case 'set': {
      const result = start(new Set());
      for (const each of value as Set<unknown>) result.add(inner(each, seen));
      return realm.adopt(result);
    }
    case 'promise':
      return guest.follow(value as Promise<unknown>, inner);
    case 'buffer':
      return adopt(guest, value as ArrayBuffer);
    case 'view': {
      const { buffer, byteOffset, byteLength, length = byteLength } = value as Uint8Array;
      const View = read(globalThis, (ofView(value, Symbol.toStringTag) as string | undefined) ?? 'DataView');
      return realm.adopt(start(construct(View, [adopt(guest, buffer), byteOffset, length])));
    }
    case 'clone':
      return realm.adopt(start(structuredClone(value)));
    case 'error':
    case 'exception':
      return realm.error(makeError(`${(value as Error).name}`, `${(value as Error).message}`, rule === 'error'));
  }
}
