/** Indexed and named properties, served by the members that Go names for them. */

import { tameError } from '../bridge/errors.ts';
import type { Handler } from '../bridge/real.ts';
import type { Description, Hidden } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import type { Interface } from './interface.ts';
import { type Slot, Tame } from './slot.ts';

/** Uses a member as the guest's trust domain has it, whatever the guest has done to its prototypes. */
function use<T = unknown>(slot: Slot, name: string, first?: unknown, second?: unknown): T {
  const { guest, iface, tame } = slot;
  let member = guest.rules.size === 0 ? iface.used.get(name) : guest.member(iface, name);
  if (!member) {
    member = guest.member(iface, name);
    iface.used.set(name, member);
  }
  return member.get ? member.get.call(tame) : member.value.call(tame, first, second);
}

/** Reads a list that was made for a guest, without the methods that it may have patched. */
const plain = <T>(list: T[]): T[] => Array.from({ length: list.length }, (_, i) => list[i] as T);

/** Whether a named property would show, were there one. */
const shows = (target: object, key: string): boolean =>
  !(Tame.must(target).iface.named?.overrides ? Object.hasOwn(target, key) : key in target);

function indexOf({ iface }: Slot, key: string | symbol): number {
  if (!iface.indexed || typeof key !== 'string') return -1;
  const first = key.charCodeAt(0);
  if (first < 48 || first > 57) return -1;
  if (key.length === 1) return first - 48;
  const index = Number(key);
  return index < 0xffffffff && `${index >>> 0}` === key ? index : -1;
}

function itemAt(slot: Slot, index: number): unknown {
  try {
    return slot.guest.scrub((slot.real as unknown[])[index], slot) ?? undefined;
  } catch (error) {
    throw tameError(error);
  }
}

/** The value of an indexed or named property, or undefined. */
function lookUp(target: object, key: string | symbol): unknown {
  const slot = Tame.must(target);
  const index = indexOf(slot, key);
  if (index >= 0) {
    const { guest, guard, iface } = slot;
    if (iface.itemGuards !== -1 && !(guard & iface.itemGuards) && !guest.checked && guest.rules.size === 0)
      return itemAt(slot, index);
    const item = use(slot, slot.iface.getItem, index);
    return item === '' && index >= use<number>(slot, 'length') ? undefined : (item ?? undefined);
  }
  const { named } = slot.iface;
  return named && typeof key === 'string' && shows(target, key) ? (use(slot, named.get, key) ?? undefined) : undefined;
}

/** Runs the setter for a key. Returns undefined if the key is an ordinary one. */
function store(target: object, key: string | symbol, value: unknown): boolean | undefined {
  const slot = Tame.must(target);
  const { named, setItem } = slot.iface;
  const index = indexOf(slot, key);
  if (index >= 0 && setItem) use(slot, setItem, index, value);
  else if (index < 0 && named?.set && typeof key === 'string') use(slot, named.set, key, value);
  else return index >= 0 || (!(key in target) && lookUp(target, key) !== undefined) ? false : undefined;
  return true;
}

const traps: ProxyHandler<object> = Object.freeze({
  get: (target, key, receiver) => lookUp(target, key) ?? Reflect.get(target, key, receiver),
  has: (target, key) => key in target || lookUp(target, key) !== undefined,
  set(target, key, value, receiver) {
    // Most guest code is sloppy, where a write to a read-only item fails silently.
    if (receiver === Tame.must(target).tame && store(target, key, value) !== undefined) return true;
    return Reflect.set(target, key, value, receiver);
  },
  defineProperty(target, key, given) {
    // The engine made it in the caller's realm, whose Object.prototype may have anything.
    const descriptor = { ...given };
    return store(target, key, descriptor.value) ?? Reflect.defineProperty(target, key, descriptor);
  },
  deleteProperty(target, key) {
    const slot = Tame.must(target);
    if (lookUp(target, key) === undefined) return Reflect.deleteProperty(target, key);
    if (indexOf(slot, key) >= 0 || !slot.iface.named?.delete) return false;
    use(slot, slot.iface.named.delete, key);
    return true;
  },
  getOwnPropertyDescriptor(target, key) {
    const value = lookUp(target, key);
    if (value === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
    const slot = Tame.must(target);
    const { named, setItem } = slot.iface;
    const indexed = indexOf(slot, key) >= 0;
    return { value, configurable: true, enumerable: indexed || named?.enumerable, writable: !!(indexed ? setItem : named?.set) };
  },
  ownKeys(target) {
    const slot = Tame.must(target);
    const { indexed, named } = slot.iface;
    const indices = Array.from({ length: indexed ? use<number>(slot, 'length') : 0 }, (_, i) => `${i}`);
    const names: string[] = named?.keys ? plain(use(slot, named.keys)) : [];
    return [...new Set([...indices, ...names.filter((name) => shows(target, name)), ...Reflect.ownKeys(target)])];
  },
  preventExtensions: () => false,
} satisfies ProxyHandler<object>);

/** Lends traps like any other functions, so that what they throw is of the guest's realm. */
const lent = ({ realm }: Guest, handler: ProxyHandler<object>): ProxyHandler<object> =>
  Object.create(null, realm.lendAll(Object.getOwnPropertyDescriptors(handler)));

const trapsOfApps = new WeakMap<Guest, ProxyHandler<object>>();

export function makeCollection(slot: Slot, target: object): object {
  const { guest } = slot;
  if (guest.app && !trapsOfApps.has(guest)) trapsOfApps.set(guest, lent(guest, traps));
  return new Tame(new Proxy(target, guest.app ? (trapsOfApps.get(guest) as object) : traps), slot);
}

/**
 * The object in the prototype chain of a window or a document that gives elements by their names.
 * Own gives the guest's window or its first document, for when the engine does not say which object is asked.
 */
export function makeNamedObjects(guest: Guest, iface: Interface, parent: object, own: () => Slot | undefined): object {
  const find = (key: string | symbol, receiver?: unknown): unknown => {
    const given = Tame.slot(receiver);
    const slot = given?.iface.brands[iface.id] ? given : own();
    return typeof key === 'string' && slot && guest.running
      ? (use(slot, '#named' satisfies Hidden, key) ?? undefined)
      : undefined;
  };
  const handler: ProxyHandler<object> = {
    get: (target, key, receiver) => (key in target ? Reflect.get(target, key, receiver) : find(key, receiver)),
    has: (target, key) => key in target || find(key) !== undefined,
  };
  return new Proxy(Object.create(parent), lent(guest, handler));
}

const { entries, keys, values, forEach } = Array.prototype;

const pairsOf = (self: unknown): unknown[][] => plain(use(Tame.must(self), '#entries' satisfies Hidden));

function iterate(self: unknown, pick: (pair: unknown[]) => unknown): Iterator<unknown> {
  return Tame.must(self).guest.realm.adopt(pairsOf(self).map(pick).values());
}

const pairMethods = {
  entries(this: unknown): Iterator<unknown> {
    return iterate(this, (pair) => pair);
  },
  keys(this: unknown): Iterator<unknown> {
    return iterate(this, (pair) => pair[0]);
  },
  values(this: unknown): Iterator<unknown> {
    return iterate(this, (pair) => pair[1]);
  },
  forEach(this: unknown, callback: Handler, self: unknown): void {
    for (const pair of pairsOf(this)) Reflect.apply(callback, self, [pair[1], pair[0], this]);
  },
};
harden(pairMethods);

/** The methods by which an interface is iterated. */
export function iteration(description: Description): object {
  if (description.iteration === 'pairs') return { ...pairMethods, [Symbol.iterator]: pairMethods.entries };
  if (description.iteration === 'set') return { ...pairMethods, [Symbol.iterator]: pairMethods.values };
  if (description.iteration === 'values') return { entries, keys, values, forEach, [Symbol.iterator]: values };
  return description.indexed ? { [Symbol.iterator]: values } : {};
}
