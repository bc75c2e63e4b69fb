/** Web IDL's observable array, over an attribute that takes a whole list. */

import type { Handler } from '../bridge/real.ts';
import type { Slot } from './slot.ts';

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^(0|[1-9]\d{0,8})$/.test(key);

export function observableArray({ guest, iface, tame }: Slot, name: string): object {
  const target: unknown[] = guest.realm.adopt([]);
  /** Brings the target up to date. It and the list may be an app's, whose prototypes must not be consulted. */
  const refresh = (): unknown[] => {
    const list = Reflect.apply(guest.member(iface, `#${name}`).get as Handler, tame, []) as unknown[] | null;
    const items = Array.from({ length: list?.length ?? 0 }, (_, i) => list?.[i]);
    target.length = items.length;
    for (const [i, value] of items.entries()) {
      Object.defineProperty(target, i, { value, writable: true, enumerable: true, configurable: true });
    }
    return items;
  };
  const current = (): object => refresh() && target;
  const store = (key: string, value: unknown): boolean => {
    const length = key === 'length' ? Object.assign([], { length: value }).length : Number(key);
    const items = refresh();
    if (length > items.length) return false;
    if (key === 'length') items.length = length;
    else items[length] = value;
    Reflect.apply(guest.member(iface, name).set as Handler, tame, [items]);
    return true;
  };
  const stored = (key: string | symbol): key is string => key === 'length' || isIndex(key);
  const traps: ProxyHandler<object> = {
    get: (_, key, receiver) => Reflect.get(stored(key) ? current() : target, key, receiver),
    has: (_, key) => key in current(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current(), key),
    set: (_, key, value, receiver) => (stored(key) ? store(key, value) : Reflect.set(target, key, value, receiver)),
    defineProperty(_, key, given) {
      // The engine made it in the caller's realm, whose Object.prototype may have anything.
      const descriptor = { ...given };
      if (!stored(key)) return Reflect.defineProperty(target, key, descriptor);
      const { configurable, enumerable, writable } = descriptor;
      const differs = [configurable, enumerable].includes(key === 'length') || writable === false;
      if (differs || 'get' in descriptor || 'set' in descriptor) return false;
      return !('value' in descriptor) || (store(key, descriptor.value) && !!refresh());
    },
    deleteProperty: (_, key) =>
      isIndex(key) ? Number(key) === refresh().length - 1 && store('length', Number(key)) : Reflect.deleteProperty(target, key),
    preventExtensions: () => false,
  };
  const array = new Proxy(target, Object.create(null, guest.realm.lendAll(Object.getOwnPropertyDescriptors(traps))));
  guest.own.add(array);
  return array;
}
