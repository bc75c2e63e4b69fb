/**
 * Coerces a guest's arguments by their IDL types, once. What comes out is a
 * primitive, a real object or a copy, so neither Go nor the browser can be
 * shown two values, and no function of the container ever calls a guest's object.
 */

import { type Handler, isObject, read } from '../bridge/real.ts';
import { Fixed } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { serialize } from './clone.ts';
import { bareView, ofView } from './copy.ts';
import type { Type, Union } from './idl-types.ts';
import { type Interface, interfaceNamed } from './interface.ts';
import { reach, scrub } from './scrub.ts';
import { callbacks, Tame } from './slot.ts';

export type Converter = (value: unknown, guest: Guest) => unknown;

/** Grows with each guarded argument. Coercion can run other calls, which can only add to it. */
export const guarded = { count: 0 };

const primitives: Record<string, Converter> = {
  string: (value) => (typeof value === 'string' ? value : `${value}`),
  number: (value) => +(value as number),
  boolean: (value) => !!value,
  mixed: (value) => (isObject(value) ? `${value}` : value),
};

const bufferLength = Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'byteLength')?.get as () => number;

function isBuffer(value: object): boolean {
  try {
    return ArrayBuffer.isView(value) || bufferLength.call(value) >= 0;
  } catch {
    return false;
  }
}

interface Field {
  field: string;
  convert: Converter;
}

const dictionaries = new Map<string, Field[]>();

function fieldsOf(name: string): Field[] {
  let fields = dictionaries.get(name);
  if (!fields) {
    const types: Record<string, Type> = JSON.parse(go.fieldsOf(name));
    fields = Object.entries(types).map(([field, type]) => ({ field, convert: converter(type) }));
    dictionaries.set(name, fields);
  }
  return fields;
}

/** An object with no prototype at all would be a table, which the browser is slower to read. */
const NOTHING = Object.freeze(Object.create(null));

function toDictionary(names: string[], value: object, guest: Guest): object {
  const copy = Object.create(NOTHING);
  for (const name of names) {
    const fields = fieldsOf(name);
    for (let i = 0; i < fields.length; i++) {
      const { field, convert } = fields[i] as Field;
      const given = names.length > 1 && field in copy ? undefined : read(value, field);
      if (given !== undefined) copy[field] = convert(given, guest);
    }
  }
  return copy;
}

/** A callback interface is a filter or a resolver: its caller needs the answer, as a primitive, and the exception. */
function toCallback(method: string, callback: object, guest: Guest): Handler {
  const wrapped = function (this: unknown, ...real: unknown[]): unknown {
    const args = real.map((arg) => scrub(guest, arg));
    if (!method) return void guest.invoke(callback as Handler, scrub(guest, this), args);
    const isFunction = typeof callback === 'function';
    const answer = Reflect.apply(
      (isFunction ? callback : read(callback, method)) as Handler,
      isFunction ? undefined : callback,
      args,
    );
    return isObject(answer) ? Reflect.apply(method === 'acceptNode' ? Number : String, undefined, [answer]) : answer;
  };
  callbacks.set(wrapped, callback);
  return wrapped;
}

function unionConverter(type: Union): Converter {
  if (type.serial) return (value, guest) => serialize(guest, value);
  const primitive = type.primitive && primitives[type.primitive];
  const item = type.sequence && converter(type.sequence);
  const entry = type.record && converter(type.record);
  const names = type.interfaces;
  let accepted: Interface[] | undefined;
  return (value, guest) => {
    const slot = names && Tame.slot(value);
    if (slot) {
      accepted ??= (names as string[]).map(interfaceNamed);
      for (let i = 0; i < accepted.length; i++) {
        if (slot.iface.brands[(accepted[i] as Interface).id] !== 1) continue;
        if (slot.guard & ~Fixed.standInGuard) guarded.count++;
        if (guest.checked || slot.guest !== guest) reach(guest, slot);
        return slot.real;
      }
    }
    if (!isObject(value)) {
      if (type.any || type.data) return value;
      if (value === null && type.nullIsEmpty) return '';
      if (value == null && (type.nullable || type.dictionaries)) return null;
    } else if (type.any) {
      guest.own.add(value);
      return value;
    } else if (type.data) return structuredClone(value);
    else if (type.buffer && item && ofView(value, Symbol.toStringTag)) {
      // The browser would iterate over an array of the wrong class, and so call what the guest has put on it.
      return bareView(value);
    } else if (type.buffer && !item && isBuffer(value)) {
      guest.own.add(value);
      return value;
    } else if (type.callback !== undefined && (type.callback || typeof value === 'function')) {
      return toCallback(type.callback, value, guest);
    } else if (item && typeof read(value, Symbol.iterator) === 'function') {
      return Array.from(value as Iterable<unknown>, (each) => item(each, guest));
    } else if (entry) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, entry(each, guest)]));
    else if (type.dictionaries) return toDictionary(type.dictionaries, value, guest);
    if (primitive) return primitive(value, guest);
    throw new TypeError(`the argument is not of type '${names?.[0] ?? type.dictionaries?.[0] ?? 'expected'}'`);
  };
}

export function converter(type: Type): Converter {
  return typeof type === 'string' ? (primitives[type] as Converter) : unionConverter(type);
}
