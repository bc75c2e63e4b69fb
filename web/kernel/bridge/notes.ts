/** What Go remembers about objects: the keys and values of each one's notes, by turns. Most have only a few. */

import { isObject, Stamp } from './real.ts';

const notes = new WeakMap<object, unknown[]>();

/** A weak map is slow to add to and to collect, so an object that never outlives its guest carries its notes itself. */
class Noted extends Stamp {
  readonly #notes: unknown[];

  constructor(target: object, own: unknown[]) {
    super(target);
    this.#notes = own;
  }

  static of(target: object): unknown[] | undefined {
    return #notes in target ? target.#notes : notes.get(target);
  }
}

/** Gives a guest's own object its first notes, unless it has some. */
export function beginNotes(target: object, first: unknown[]): void {
  if (!Noted.of(target)) new Noted(target, first);
}

function placeOf(known: unknown[], key: number): number {
  let at = 0;
  while (at < known.length && known[at] !== key) at += 2;
  return at;
}

export function noteOf(target: unknown, key: number): unknown {
  const known = isObject(target) && Noted.of(target);
  if (!known) return undefined;
  const at = placeOf(known, key);
  return at < known.length ? known[at + 1] : undefined;
}

export function setNote(target: unknown, key: number, value: unknown): void {
  const known = Noted.of(target as object);
  if (!known) return void notes.set(target as object, [key, value]);
  const at = placeOf(known, key);
  if (at < known.length) known[at + 1] = value;
  else known.push(key, value);
}
