/** Indexed and named properties, served by the members that Go names for them. */

import type { Handler } from '../bridge/real.ts';
import type { Description, Hidden } from '../bridge/seam.gen.ts';
import { type Slot, Tame } from './slot.ts';

/** Uses a member as the guest's trust domain has it, whatever the guest has done to its prototypes. */
function use<T = unknown>(slot: Slot, name: string, ...args: unknown[]): T {
  const { get, value } = slot.guest.member(slot.iface, name);
  return Reflect.apply(get ?? value, slot.tame, args);
}

function indexOf({ iface }: Slot, key: string | symbol): number {
  if (!iface.indexed || typeof key !== 'string') return -1;
  const first = key.charCodeAt(0);
  if (first < 48 || first > 57) return -1;
  const index = Number(key);
  return index < 0xffffffff && `${index >>> 0}` === key ? index : -1;
}

/** The value of an indexed or named property, or undefined. */
function lookUp(target: object, key: string | symbol): unknown {
  const slot = Tame.must(target);
  const index = indexOf(slot, key);
  if (index >= 0) {
    const item = use(slot, 'item', index);
    return item === '' && index >= use<number>(slot, 'length') ? undefined : (item ?? undefined);
  }
  const { named } = slot.iface;
  return named && typeof key === 'string' && !(key in target) ? (use(slot, named.get, key) ?? undefined) : undefined;
}

/** Runs the setter for a key. Returns undefined if the key is an ordinary one. */
function store(target: object, key: string | symbol, value: unknown): boolean | undefined {
  const slot = Tame.must(target);
  const { named, setItem } = slot.iface;
  const index = indexOf(slot, key);
  if (index >= 0 && setItem) use(slot, setItem, index, value);
  else if (index < 0 && named?.set && typeof key === 'string') use(slot, named.set, key, value);
  else return index >= 0 || lookUp(target, key) !== undefined ? false : undefined;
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
  defineProperty: (target, key, descriptor) =>
    store(target, key, descriptor.value) ?? Reflect.defineProperty(target, key, descriptor),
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
    const names: string[] = named ? use(slot, named.keys) : [];
    return [...new Set([...indices, ...names.filter((name) => !(name in target)), ...Reflect.ownKeys(target)])];
  },
  preventExtensions: () => false,
} satisfies ProxyHandler<object>);

export function makeCollection(slot: Slot, target: object): object {
  return new Tame(new Proxy(target, traps), slot);
}

/** The object in a window's prototype chain that gives elements by their ids. */
export function makeNamedWindow(slot: Slot, parent: object): object {
  const find = (key: string | symbol): unknown =>
    typeof key === 'string' && slot.guest.alive ? (use(slot, '#named' satisfies Hidden, key) ?? undefined) : undefined;
  return new Proxy(Object.create(parent), {
    get: (target, key, receiver) => (key in target ? Reflect.get(target, key, receiver) : find(key)),
    has: (target, key) => key in target || find(key) !== undefined,
  });
}

const { entries, keys, values, forEach } = Array.prototype;

function pairsOf(self: unknown): [unknown, unknown][] {
  return use(Tame.must(self), '#entries' satisfies Hidden);
}

const pairMethods = {
  entries(this: unknown): Iterator<unknown> {
    return pairsOf(this).values();
  },
  keys(this: unknown): Iterator<unknown> {
    return pairsOf(this)
      .map(([key]) => key)
      .values();
  },
  values(this: unknown): Iterator<unknown> {
    return pairsOf(this)
      .map(([, value]) => value)
      .values();
  },
  forEach(this: unknown, callback: Handler, self: unknown): void {
    for (const [key, value] of pairsOf(this)) Reflect.apply(callback, self, [value, key, this]);
  },
};
harden(pairMethods);

/** The methods by which an interface is iterated. */
export function iteration(description: Description): object {
  if (description.iteration === 'pairs') return { ...pairMethods, [Symbol.iterator]: pairMethods.entries };
  if (description.iteration === 'values') return { entries, keys, values, forEach, [Symbol.iterator]: values };
  return description.indexed ? { [Symbol.iterator]: values } : {};
}
