/** A guest's global object: its realm's, with the window's members made on first use. */

import { TameDOMException } from '../bridge/errors.ts';
import { type Handler, read } from '../bridge/real.ts';
import { Fixed, type WindowLayout } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { dress } from './dress.ts';
import { interfaceNamed } from './interface.ts';
import { handlersOf } from './prototypes.ts';
import { bind, scrub } from './scrub.ts';
import { Tame } from './slot.ts';
import { tameWebAssembly } from './webassembly.ts';

const open = { writable: true, configurable: true };
let layout: WindowLayout;
const ofGadgets: PropertyDescriptorMap = { DOMException: { value: TameDOMException, ...open } };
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
  return lazy(name, ({ global, realm }) => realm.lend(dress(member.value.bind(global), name, member.value.length)), true);
}

/** The standards keep these as second names of an interface, and libraries test for them. */
const formerNames = {
  SVGRect: 'DOMRect',
  SVGPoint: 'DOMPoint',
  SVGMatrix: 'DOMMatrix',
  WebKitCSSMatrix: 'DOMMatrix',
  webkitURL: 'URL',
};

function sharedProperties(): PropertyDescriptorMap {
  layout = go.windowLayout();
  const properties: PropertyDescriptorMap = Object.create(null);
  for (const name of layout.interfaces) {
    properties[name] = lazy(name, (guest) => guest.interfaceObject(interfaceNamed(name)), false);
  }
  for (const [name, current] of Object.entries(formerNames)) {
    if (current in properties) properties[name] = lazy(name, (guest) => guest.interfaceObject(interfaceNamed(current)), false);
  }
  for (const name of layout.endowments) {
    if (name in globalThis) ofGadgets[name] = { value: harden(read(globalThis, name)), ...open };
  }
  for (const [name, member] of Object.entries(handlersOf(interfaceNamed('Window')).shown))
    properties[name] = windowProperty(name, member);
  // Each realm has its own.
  delete properties.DOMException;
  return properties;
}

export function furnishGlobal(guest: Guest): void {
  shared ??= sharedProperties();
  const { global, realm, app } = guest;
  const iface = interfaceNamed('Window');
  bind(guest, guest.window, { iface, guard: Fixed.madeGuard }, global);
  realm.furnish(global, shared);
  if (!app) Object.defineProperties(global, ofGadgets);
  for (const name of [...layout.removed, ...guest.absent]) delete global[name];
  if (app && Object.hasOwn(global, 'WebAssembly')) tameWebAssembly(guest, global.WebAssembly);
  for (const rule of guest.rules) {
    const name = rule.slice('Window.'.length);
    if (!rule.startsWith('Window.') || !Object.hasOwn(global, name)) continue;
    // A global of the language is no member of the window.
    const { value } = Object.getOwnPropertyDescriptor(global, name) as PropertyDescriptor;
    const gated = value ? guest.gate(rule, { get: () => value }) : windowProperty(name, guest.member(iface, name));
    realm.furnish(global, { [name]: gated });
  }
  for (const name of layout.selves) Object.defineProperty(global, name, { value: global, enumerable: true, ...open });
  Object.defineProperty(global, 'document', { value: scrub(guest, guest.root), enumerable: true, ...open });
  for (const name of app ? layout.appConstants : layout.constants)
    Object.defineProperty(global, name, { writable: false, configurable: false });
  Object.setPrototypeOf(global, guest.prototypeOf(iface));
}
