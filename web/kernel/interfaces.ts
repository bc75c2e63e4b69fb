/** The interfaces that Go has installed, and each guest's own prototypes over their shared handlers. */
import { iteration, makeNamedWindow } from './collections.ts';
import { service } from './go.ts';
import type { Guest } from './guest.ts';
import { describeMember, dress, makeStatic } from './handlers.ts';
import { slotOf } from './scrub.ts';
import type { Slot } from './slot.ts';
import type { Description, Handler, Member, Real } from './types.ts';

const MOST_INTERFACES = 512;

export class Interface {
  readonly name: string;
  readonly id: number;
  readonly parent: Interface | undefined;
  readonly namespace: boolean;
  readonly factory: boolean;
  /** 1 at the id of this interface and of each that it inherits. */
  readonly brands: Uint8Array;
  readonly node: boolean;
  /** True if Go can name the node that each of its objects belongs to. */
  readonly tied: boolean;
  readonly indexed: boolean;
  readonly setItem: string;
  readonly named: Description['named'];
  readonly collection: boolean;
  /** Every member that has a receiver, by name. */
  readonly members = new Map<string, PropertyDescriptor>();
  /** Those of them that a prototype shows. */
  readonly shown: PropertyDescriptorMap = Object.create(null);
  /** Constants, the constructor and static members. */
  readonly statics: Member[] = [];

  constructor(description: Description) {
    this.name = description.name;
    this.id = description.id;
    this.namespace = description.namespace;
    this.factory = description.factory;
    const parent = description.parent ? interfaceNamed(description.parent) : undefined;
    this.parent = parent;
    this.brands = parent ? parent.brands.slice() : new Uint8Array(MOST_INTERFACES);
    this.brands[this.id] = 1;
    this.node = this.name === 'Node' || !!parent?.node;
    this.tied = description.tied || !!parent?.tied;
    this.indexed = description.indexed || !!parent?.indexed;
    this.setItem = description.setItem;
    this.named = description.named ?? parent?.named;
    this.collection = this.indexed || !!this.named;
    for (const member of description.members) {
      const isStatic = member.static || member.name === 'constructor' || this.namespace;
      if (isStatic || member.kind === 'const') this.statics.push(member);
      const descriptor = isStatic ? undefined : describeMember(this, member);
      if (!descriptor) continue;
      this.members.set(member.name, descriptor);
      if (member.name[0] !== '#') this.shown[member.name] = descriptor;
    }
    Object.assign(this.shown, Object.getOwnPropertyDescriptors(iteration(description.iterable, description.indexed)));
    (this.shown[Symbol.iterator as Real] ?? {}).enumerable = false;
    const hidden = description.members.filter((member) => member.unscopable).map(({ name }) => [name, true]);
    if (hidden.length > 0) {
      const value = Object.freeze(Object.setPrototypeOf(Object.fromEntries(hidden), null));
      this.shown[Symbol.unscopables as Real] = { value, configurable: true };
    }
    this.shown[Symbol.toStringTag as Real] = { value: this.name, configurable: true };
  }
}

const installed = new Map<string, Description | Interface>();

/** Go calls this. Building the handlers waits until it has returned. */
export function install(json: string): void {
  const description: Description = JSON.parse(json);
  installed.set(description.name, description);
}

export function interfaceNamed(name: string): Interface {
  if (!installed.has(name)) service('install', undefined, undefined, name);
  const found = installed.get(name) as Description | Interface;
  if (found instanceof Interface) return found;
  const iface = new Interface(found);
  installed.set(name, iface);
  return iface;
}

function makeConstructor(guest: Guest, iface: Interface, prototype: object): object {
  const member = iface.statics.find(({ name }) => name === 'constructor');
  const construct = member && guest.gate(`${iface.name}.constructor`, { value: makeStatic(iface, member, guest) }).value;
  function Constructor(this: unknown, ...args: unknown[]): unknown {
    if (!construct) throw new TypeError('Illegal constructor');
    if (!new.target) throw new TypeError(`Failed to construct '${iface.name}': Please use the 'new' operator.`);
    const tame = construct(...args);
    return (new.target as unknown) === Constructor ? tame : Object.setPrototypeOf(tame, Object.getPrototypeOf(this));
  }
  Object.defineProperty(Constructor, 'prototype', { value: prototype, writable: false });
  return dress(Constructor, iface.name, Number(member?.required ?? 0));
}

function defineStatics(guest: Guest, iface: Interface, holder: object): void {
  for (const member of iface.statics) {
    const { name, kind } = member;
    let descriptor: PropertyDescriptor | undefined;
    if (kind === 'const') descriptor = describeMember(iface, member);
    else if (name !== 'constructor' && (member.call || name in ((globalThis as Real)[iface.name] ?? {}))) {
      const method: Handler = dress(makeStatic(iface, member, guest), name, Number(member.required ?? 0));
      const shape = kind === 'attribute' ? { get: method } : { value: method, writable: true };
      descriptor = guest.gate(`${iface.name}.${name}`, { ...shape, enumerable: true, configurable: true });
    }
    if (descriptor) Object.defineProperty(holder, name, descriptor);
  }
}

/** Called with no receiver, the methods that a window inherits mean the window. */
function lendWindow({ global }: Guest, prototype: Real, inherited: Real): void {
  for (const name of Object.keys(interfaceNamed('EventTarget').shown)) {
    const { method } = {
      method(this: unknown, ...args: unknown[]): unknown {
        return Reflect.apply(inherited[name], this ?? global, args);
      },
    };
    prototype[name] = dress(method, name, inherited[name].length);
  }
}

/** Builds a guest's interface object and prototype. Frameworks write to both, so they are the guest's own. */
export function makeInterfaceObject(guest: Guest, iface: Interface): { object: object; prototype: object } {
  let parent = iface.parent ? guest.prototypeOf(iface.parent) : Object.prototype;
  if (iface.factory) return { object: makeConstructor(guest, iface, parent), prototype: parent };
  const isWindow = iface.name === 'Window';
  if (isWindow) parent = makeNamedWindow(slotOf(guest, guest.window) as Slot, parent);
  const prototype = Object.create(parent, isWindow ? { [Symbol.toStringTag]: { value: iface.name } } : guest.shown(iface));
  if (isWindow) lendWindow(guest, prototype, parent);
  const object = iface.namespace ? prototype : makeConstructor(guest, iface, prototype);
  if (iface.parent) Object.setPrototypeOf(object, guest.interfaceObject(iface.parent));
  if (!iface.namespace) Object.defineProperty(prototype, 'constructor', { value: object, writable: true, configurable: true });
  defineStatics(guest, iface, object);
  return { object, prototype };
}
