/** A guest's global object: its compartment's, with the window's members made on first use. */
import { TameDOMException } from './errors.ts';
import { service } from './go.ts';
import type { Guest } from './guest.ts';
import { dress } from './handlers.ts';
import { interfaceNamed } from './interfaces.ts';
import { bind, scrub } from './scrub.ts';
import { Tame } from './slot.ts';
import type { Handler, Real } from './types.ts';

/** Go's list of what a window has besides its members. */
interface Layout {
  interfaces: string[];
  /** Objects of the language that a compartment lacks until it is given them. */
  endowments: string[];
  /** Names that cannot be reassigned, which makes them fifty times faster to read. */
  constants: string[];
  /** What a compartment comes with and a guest must not have. */
  removed: string[];
  /** Names of the window itself. */
  selves: string[];
}

const open = { writable: true, configurable: true };
let layout: Layout;
let shared: PropertyDescriptorMap | undefined;

function replacer(name: string): Handler {
  return Object.freeze(
    {
      set(this: unknown, value: unknown): void {
        Object.defineProperty(this, name, { value, ...open });
      },
    }.set,
  );
}

function lazy(name: string, make: (guest: Guest) => unknown, enumerable: boolean): PropertyDescriptor {
  const set = replacer(name);
  const { get } = {
    get(this: unknown): unknown {
      const value = make(Tame.must(this).guest);
      set.call(this, value);
      return value;
    },
  };
  return { get: Object.freeze(get), set, enumerable, configurable: true };
}

/** Guests call the window's methods with no receiver, so each gets its own. */
function windowProperty(name: string, member: PropertyDescriptor): PropertyDescriptor {
  if (!member.value) return { ...member, set: member.set ?? replacer(name) };
  return lazy(name, (guest) => dress(member.value.bind(guest.global), name, member.value.length), true);
}

function sharedProperties(): PropertyDescriptorMap {
  layout = service('window.layout', undefined, undefined);
  const properties: PropertyDescriptorMap = Object.create(null);
  for (const name of layout.interfaces) {
    properties[name] = lazy(name, (guest) => guest.interfaceObject(interfaceNamed(name)), false);
  }
  for (const name of layout.endowments) {
    if (name in globalThis) properties[name] = { value: harden((globalThis as Real)[name]), ...open };
  }
  for (const [name, member] of Object.entries(interfaceNamed('Window').shown)) properties[name] = windowProperty(name, member);
  properties.DOMException = { value: TameDOMException, ...open };
  return properties;
}

export function furnishGlobal(guest: Guest): void {
  shared ??= sharedProperties();
  const { global } = guest;
  const iface = interfaceNamed('Window');
  bind(guest, guest.window, { iface, guard: 1 }, global);
  Object.defineProperties(global, shared);
  for (const name of [...layout.removed, ...guest.absent]) delete global[name];
  for (const rule of guest.rules) {
    const name = rule.slice('Window.'.length);
    if (!rule.startsWith('Window.') || !Object.hasOwn(global, name)) continue;
    Object.defineProperty(global, name, windowProperty(name, guest.member(iface, name)));
  }
  for (const name of layout.selves) Object.defineProperty(global, name, { value: global, enumerable: true, ...open });
  Object.defineProperty(global, 'document', { value: scrub(guest, guest.root), enumerable: true, ...open });
  for (const name of layout.constants) Object.defineProperty(global, name, { writable: false, configurable: false });
  Object.setPrototypeOf(global, guest.prototypeOf(iface));
}
