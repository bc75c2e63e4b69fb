/** Each guest's own interface objects and prototypes, over the handlers that all guests share. */

import { type Handler, read } from '../bridge/real.ts';
import type { Member } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { iteration, makeNamedObjects } from './collections.ts';
import { dress } from './dress.ts';
import { describeMember } from './handlers.ts';
import { type Interface, interfaceNamed } from './interface.ts';
import { makeStatic } from './methods.ts';
import { slotOf } from './scrub.ts';

/** The shared handlers of one interface. */
interface Handlers {
  /** Every member that has a receiver, by name. */
  members: Map<string, PropertyDescriptor>;
  /** Those of them that a prototype shows. */
  shown: PropertyDescriptorMap;
  /** Constants, the constructor and static members. */
  statics: Member[];
}

const built: Handlers[] = [];

function build(iface: Interface): Handlers {
  const { description } = iface;
  const handlers: Handlers = { members: new Map(), shown: Object.create(null), statics: [] };
  const { shown } = handlers;
  for (const member of description.members) {
    const isStatic = member.isStatic || member.name === 'constructor' || description.isNamespace;
    if (isStatic || member.kind === 'const') handlers.statics.push(member);
    const descriptor = isStatic ? undefined : describeMember(iface, member);
    if (!descriptor) continue;
    handlers.members.set(member.name, descriptor);
    if (member.name[0] !== '#') shown[member.name] = descriptor;
  }
  Object.assign(shown, Object.getOwnPropertyDescriptors(iteration(description)));
  (shown[Symbol.iterator] ?? {}).enumerable = false;
  if (description.iteration === 'async') shown[Symbol.asyncIterator] = { ...shown.values, enumerable: false };
  const hidden = description.members.filter((member) => member.unscopable).map(({ name }) => [name, true]);
  if (hidden.length > 0) {
    const value = Object.freeze(Object.setPrototypeOf(Object.fromEntries(hidden), null));
    shown[Symbol.unscopables] = { value, configurable: true };
  }
  shown[Symbol.toStringTag] = { value: iface.name, configurable: true };
  return handlers;
}

export function handlersOf(iface: Interface): Handlers {
  built[iface.id] ??= build(iface);
  return built[iface.id] as Handlers;
}

/** A member of an interface or of one that it inherits, as a guest may use it. */
export function memberFor(guest: Guest, iface: Interface, name: string): PropertyDescriptor {
  const descriptor = handlersOf(iface).members.get(name);
  if (!descriptor) return memberFor(guest, iface.parent as Interface, name);
  return guest.rules.size === 0 ? descriptor : guest.gate(`${iface.name}.${name}`, descriptor);
}

/** What a guest's prototype of an interface shows. */
function shownTo(guest: Guest, iface: Interface): PropertyDescriptorMap {
  const prefix = `${iface.name}.`;
  const special = [...guest.rules, ...guest.absent].filter((rule) => rule.startsWith(prefix));
  const shown = special.length > 0 || iface.forApps ? { ...handlersOf(iface).shown } : handlersOf(iface).shown;
  if (iface.forApps && !guest.app) delete shown[Symbol.iterator];
  for (const rule of special) {
    const name = rule.slice(prefix.length);
    if (guest.absent.has(rule)) delete shown[name];
    else if (Object.hasOwn(shown, name)) shown[name] = memberFor(guest, iface, name);
  }
  return shown;
}

function makeConstructor(guest: Guest, iface: Interface, prototype: object): object {
  const member = handlersOf(iface).statics.find(({ name }) => name === 'constructor');
  const construct = member && guest.gate(`${iface.name}.constructor`, { value: makeStatic(iface, member, guest) }).value;
  function Constructor(this: unknown, ...args: unknown[]): unknown {
    const isHeir = !!new.target && (new.target as unknown) !== Constructor;
    if (!construct && isHeir) return guest.registry.construct(iface, new.target, Object.getPrototypeOf(this));
    if (!construct) throw new TypeError('Illegal constructor');
    if (!new.target) throw new TypeError(`Failed to construct '${iface.name}': Please use the 'new' operator.`);
    const tame = construct(...args);
    return isHeir ? Object.setPrototypeOf(tame, Object.getPrototypeOf(this)) : tame;
  }
  Object.defineProperty(Constructor, 'prototype', { value: prototype, writable: false });
  return guest.realm.lend(dress(Constructor, iface.name, member?.needs ?? 0));
}

function defineStatics(guest: Guest, iface: Interface, holder: object): void {
  for (const member of handlersOf(iface).statics) {
    const { name, kind } = member;
    let descriptor: PropertyDescriptor | undefined;
    if (kind === 'const') descriptor = describeMember(iface, member);
    else if (name !== 'constructor' && (member.call || name in Object(read(globalThis, iface.name)))) {
      const method: Handler = dress(makeStatic(iface, member, guest), name, member.needs ?? 0);
      const shape = kind === 'attribute' ? { get: method } : { value: method, writable: true };
      descriptor = guest.gate(`${iface.name}.${name}`, { ...shape, enumerable: true, configurable: true });
    }
    if (descriptor) guest.realm.furnish(holder, { [name]: descriptor });
  }
}

/** Called with no receiver, the methods that a window inherits mean the window. */
function lendWindow({ global, realm }: Guest, prototype: object, inherited: object): void {
  for (const [name, member] of Object.entries(handlersOf(interfaceNamed('EventTarget')).shown)) {
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        return Reflect.apply(read(inherited, name) as Handler, this ?? global, args);
      },
    };
    Object.defineProperty(prototype, name, { ...member, value: realm.lend(dress(method, name, member.value.length)) });
  }
}

/** Builds a guest's interface object and prototype. Frameworks write to both, so they are the guest's own. */
export function makeInterfaceObject(guest: Guest, iface: Interface): { object: object; prototype: object } {
  const { factory, isNamespace } = iface.description;
  let parent = iface.parent ? guest.prototypeOf(iface.parent) : guest.realm.builtIn(Object.prototype);
  if (factory) return { object: makeConstructor(guest, iface, parent), prototype: parent };
  const isWindow = iface.name === 'Window';
  if (isWindow) parent = makeNamedObjects(guest, iface, parent, () => slotOf(guest, guest.window));
  // Behind the document's own members, where it slows none of them.
  else if (iface.name === 'Document' && guest.app)
    parent = makeNamedObjects(guest, iface, parent, () => slotOf(guest, guest.root));
  // An object with no prototype starts as a table, to which adding a property makes no new shape.
  const prototype = Object.create(null);
  guest.realm.furnish(prototype, isWindow ? { [Symbol.toStringTag]: { value: iface.name } } : shownTo(guest, iface));
  Object.setPrototypeOf(prototype, parent);
  if (isWindow) lendWindow(guest, prototype, parent);
  const object = isNamespace ? prototype : makeConstructor(guest, iface, prototype);
  if (iface.parent) Object.setPrototypeOf(object, guest.interfaceObject(iface.parent));
  if (!isNamespace) Object.defineProperty(prototype, 'constructor', { value: object, writable: true, configurable: true });
  defineStatics(guest, iface, object);
  return { object, prototype };
}
