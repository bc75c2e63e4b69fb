/** Turns whatever the browser or Go returns into something that a guest may hold. */

import { makeError } from '../bridge/errors.ts';
import { isObject } from '../bridge/real.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { makeCollection } from './collections.ts';
import { copy, copyRule, type Inner, tagOf } from './copy.ts';
import { actAs } from './custody.ts';
import { interfaceNamed } from './interface.ts';
import { remember } from './remember.ts';
import { callbacks, Hot, type Kind, Link, Slot, Tame } from './slot.ts';

/** Real objects that Go has named one by one: those it made, and documents. */
export const known = new WeakMap<object, Kind & { name?: string }>();
/** The host of each virtual document stands for its shadow root. */
export const aliases = new WeakMap<object, object>();
/** Go's verdicts that hold for every object with a prototype. */
const byPrototype = new Map<object, Kind>();
/** Those that hold for the elements with a prototype and a local name. */
const byTag = new Map<object, Map<string, Kind>>();

/** True of one of the guests' own shadow roots, which a virtual document is not. */
export const isOwnShadow = (root: Node | undefined): boolean => !!root && known.get(root)?.name === 'ShadowRoot';

const getRootNode = Node.prototype.getRootNode;

/** Creates a guest's wrapper for a real object that has none. */
export function bind(guest: Guest, real: object, kind: Kind, given?: object): Slot {
  const slot = new Slot(real, guest, kind);
  const object = given ?? Object.create(guest.prototypes[kind.iface.id] ?? guest.prototypeOf(kind.iface));
  new Tame(object, slot);
  if (kind.iface.description.hot) new Hot(object, slot);
  slot.tame = kind.iface.collection && !given && (guest.app || !kind.iface.forApps) ? makeCollection(slot, object) : object;
  link(slot);
  return slot;
}

export function link(slot: Slot): void {
  const first = Link.slot(slot.real);
  if (!first) new Link(slot.real, slot);
  else if (first.guest === slot.guest || !first.guest.alive) Link.replace(slot.real, slot);
  else slot.guest.others.set(slot.real, slot);
}

export function slotOf(guest: Guest, real: object): Slot | undefined {
  const first = Link.slot(real);
  return first === undefined || first.guest === guest ? first : guest.others.get(real);
}

function admits(guest: Guest, node: Node): boolean {
  // Go has said that all under these two roots may be reached.
  const root = getRootNode.call(node);
  if (root === guest.root || (!guest.checked && slotOf(guest, root))) return true;
  if (!guest.checked && isOwnShadow(root)) return admits(guest, (root as ShadowRoot).host);
  return go.admit(guest, node);
}

/** For a guest that shares nodes: whether a wrapper that it holds is still within its grants. */
export function within(guest: Guest, slot: Slot): boolean {
  if (slot.guest !== guest || !guest.running) return false;
  actAs(guest.key);
  const { iface, real } = slot.origin ?? slot;
  return iface.node ? admits(guest, real as Node) : !iface.tied || go.admitTied(guest, real, iface.name);
}

/** Throws unless a wrapper is within the guest's grants. */
export function reach(guest: Guest, slot: Slot): void {
  if (guest.alive) guest.requireRunning();
  if (!within(guest, slot)) throw makeError('SecurityError', 'the node is in a document that this guest has not been given');
}

function lookUp(guest: Guest, real: object): Kind | undefined {
  const prototype = Object.getPrototypeOf(real);
  let kind: Kind | undefined = known.get(real) ?? byPrototype.get(prototype);
  if (kind) return kind;
  const chain: string[] = [];
  for (let p = prototype; p; p = Object.getPrototypeOf(p)) chain.push(tagOf(p));
  const verdict = go.classify(guest, real, chain);
  if (!verdict) return undefined;
  kind = { iface: interfaceNamed(verdict.name), guard: verdict.guard };
  if (verdict.stable) byPrototype.set(prototype, kind);
  else remember(byTag.get(prototype) ?? remember(byTag, prototype, new Map()), (real as Element).localName, kind);
  return kind;
}

const innerFor =
  (guest: Guest): Inner =>
  (value, seen) =>
    isObject(value) ? wrap(guest, value, seen) : value;

/** Each guest's copy of the data that Go keeps for it. An event can lead two guests to the same. */
const keptCopies = new WeakMap<Guest, WeakMap<object, unknown>>();
/** The way to copy those that are structured clones. A gadget gets parsed JSON as it is. */
export const keptReaders = new WeakMap<object, (guest: Guest, value: object) => unknown>();

function keptFor(guest: Guest, value: object): unknown {
  const reader = keptReaders.get(value);
  if (!reader && !guest.app && !ArrayBuffer.isView(value)) return value;
  const copies = keptCopies.get(guest) ?? new WeakMap();
  keptCopies.set(guest, copies);
  if (reader && !copies.has(value)) copies.set(value, reader(guest, value));
  const rule = copies.has(value) ? undefined : copyRule(value);
  if (rule) copies.set(value, copy(guest, value, rule, new Map(), innerFor(guest)));
  return copies.get(value) ?? null;
}

function wrap(guest: Guest, value: object, seen?: Map<object, unknown>, from?: Slot): unknown {
  const real = aliases.get(value) ?? value;
  let slot = slotOf(guest, real);
  if (slot) return guest.checked && slot.iface.node && !admits(guest, real as Node) ? null : slot.tame;
  const prototype = Object.getPrototypeOf(real);
  let kind: Kind | undefined =
    known.get(real) ?? byPrototype.get(prototype) ?? byTag.get(prototype)?.get((real as Element).localName);
  if (!kind) {
    const own = callbacks.get(real) ?? real;
    if (guest.own.has(own) || own !== real) return own;
    const rule = copyRule(real);
    if (rule) return copy(guest, real, rule, seen ?? new Map(), innerFor(guest));
    kind = lookUp(guest, real);
  }
  if (!kind || (kind.iface.node && !admits(guest, real as Node))) return null;
  slot = bind(guest, real, kind);
  if (from && !kind.iface.node && !kind.iface.tied) slot.origin = from.iface.node || from.iface.tied ? from : from.origin;
  return slot.tame;
}

/** From is the receiver whose member gave the value, if any. */
export function scrub(guest: Guest, value: unknown, from?: Slot): unknown {
  if (typeof value === 'object' ? value === null : typeof value !== 'function') return value;
  const slot = Link.slot(value as object);
  if (slot !== undefined && slot.guest === guest && !guest.checked) return slot.tame;
  if (guest.own.has(value as object)) return value;
  return guest.kept.has(value as object) ? keptFor(guest, value as object) : wrap(guest, value as object, undefined, from);
}

/** For a value that anyone may have stored: the guest's own as it is, and a copy of any other. */
export function scrubData(guest: Guest, value: unknown): unknown {
  if (!isObject(value) || guest.own.has(value)) return value;
  if (guest.kept.has(value)) return scrub(guest, value);
  try {
    return scrub(guest, structuredClone(value));
  } catch {
    return null;
  }
}
