/** Guests' event listeners, each behind a real listener that wraps the event. */

import { insideGo, outsideGo } from '../bridge/module.ts';
import { type Handler, isObject, read } from '../bridge/real.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { actAs } from './custody.ts';
import { remember } from './remember.ts';
import { scrub, slotOf } from './scrub.ts';
import { meeting, type Slot, Tame } from './slot.ts';
import { tellThrown } from './thrown.ts';

export interface Listener {
  type: string;
  capture: boolean;
  /** The guest's function or object. For a handler from markup, its source until first used. */
  callback: unknown;
  handler: boolean;
  options: AddEventListenerOptions;
  real: (event: Event) => void;
}

/** The guest, if any, that is causing events which the browser will call trusted. */
export const provocation: { by: Guest | undefined; review: Review | undefined } = { by: undefined, review: undefined };

/** Given an event, this stops it. Being the engine's own, it needs no compiling and very little stack. */
export const stopEvent: unknown = Function.prototype.call.bind(Event.prototype.stopPropagation);
/** A listener that has that function during a provocation, and one that does nothing otherwise. */
export const stopProvoked: { handleEvent: unknown } = { handleEvent: Function.prototype };

/** What must be looked at after each listener, and the event that is cancelled if that fails. */
export interface Review {
  look(): void;
  event: Event;
}

const { addEventListener, removeEventListener } = EventTarget.prototype;
const scrolling = new Map<string, boolean>();

/** The window hears the virtual document's events on its shadow root, and its own on a bare target. */
const isWindow = ({ guest, real }: Slot): boolean => real === guest.window;

export function keepTargets(seen: Slot, target: unknown): void {
  const met = meeting(seen);
  met.target = target;
  met.relatedTarget = (seen.real as MouseEvent).relatedTarget ?? met.relatedTarget;
}

function deliver(slot: Slot, listener: Listener, event: Event): void {
  const { guest } = slot;
  if (!guest.running) return;
  const tame = scrub(guest, event);
  const seen = Tame.must(tame);
  const met = meeting(seen);
  // Window and document share a real target, so the browser cannot tell them apart.
  if (event.cancelBubble && met.last !== slot) return;
  const fromDocument = slot.real === guest.window && event.currentTarget === guest.root;
  if (fromDocument && (event.type === 'load' || (!listener.capture && !event.bubbles))) return;
  if (guest.checked && scrub(guest, slot.real) === null) return;
  if (listener.options.once) drop(slot, listener);
  if (event.isTrusted && !provocation.by && !guest.trusted.get(event.type)?.eventPhase) guest.trusted.set(event.type, event);
  keepTargets(seen, event.target ?? met.target);
  met.last = slot;
  met.currentTarget = slot.real;
  const { event: outer, passiveFor } = guest;
  const actor = guest.checked && actAs(guest.key);
  guest.event = event;
  if (listener.options.passive) guest.passiveFor = event;
  try {
    const callback = compiled(slot, listener);
    if (listener.handler) runHandler(slot, callback, tame as ErrorEvent);
    else if (typeof callback === 'function') Reflect.apply(callback, slot.tame, [tame]);
    else Reflect.apply(read(callback, 'handleEvent') as Handler, callback, [tame]);
  } catch (error) {
    guest.uncaught(error);
    tellThrown(event);
  } finally {
    guest.event = outer;
    guest.passiveFor = passiveFor;
    // The stack may be too full for any function of ours that has to be compiled first, so none stands in between.
    const { review } = provocation;
    try {
      review?.look();
    } catch {
      review?.event.preventDefault();
    }
    met.currentTarget = null;
    if (actor) actAs(actor);
  }
}

function runHandler(slot: Slot, callback: unknown, event: ErrorEvent): void {
  if (typeof callback !== 'function') return;
  const onerror = slot.real === slot.guest.window && Tame.must(event).iface.name === 'ErrorEvent';
  const args = onerror ? [event.message, event.filename, event.lineno, event.colno, event.error] : [event];
  if (Reflect.apply(callback, slot.tame, args) === onerror) event.preventDefault();
}

export function compiled(slot: Slot, listener: Listener): unknown {
  const source = listener.callback;
  if (typeof source === 'string') {
    listener.callback = null;
    listener.callback = slot.guest.scripts.handler(source, slot);
  }
  return listener.callback;
}

function attach(slot: Slot, listener: Listener): void {
  const { type, capture, real, options } = listener;
  // The browser keeps some targets alive for their listeners' sake, so those must go with the guest.
  const signal = !slot.iface.node || slot.real === slot.guest.root ? slot.guest.signal : undefined;
  const passive = options.passive && (scrolling.get(type) ?? remember(scrolling, type, go.scrollsOn(type)));
  const settings = signal || passive !== undefined ? { capture, passive, signal } : capture;
  addEventListener.call(slot.real, type, real, settings);
  if (isWindow(slot)) addEventListener.call(slot.guest.root, type, real, settings);
}

function detach(slot: Slot, { type, real, capture }: Listener): void {
  removeEventListener.call(slot.real, type, real, capture);
  if (isWindow(slot)) removeEventListener.call(slot.guest.root, type, real, capture);
}

/** On their shared target, the window captures before the document and bubbles after it. */
function keepOrder({ guest, real }: Slot, { type, capture }: Listener): void {
  if (real !== (capture ? guest.window : guest.root)) return;
  const second = slotOf(guest, capture ? guest.root : guest.window) as Slot;
  for (const listener of second.listeners ?? []) {
    if (listener.type !== type || listener.capture !== capture) continue;
    detach(second, listener);
    attach(second, listener);
  }
}

export function add(slot: Slot, type: string, callback: unknown, options: AddEventListenerOptions, handler: boolean): Listener {
  const real = (event: Event): void => {
    if (insideGo()) outsideGo(() => deliver(slot, listener, event));
    else deliver(slot, listener, event);
  };
  const listener = { type, capture: !!options.capture, callback, handler, options, real };
  slot.listeners ??= [];
  slot.listeners.push(listener);
  attach(slot, listener);
  keepOrder(slot, listener);
  const { guest } = slot;
  if ((slot.real === guest.window || (slot.guard && slot.iface.node)) && guest.alive && !guest.heard.has(type)) {
    guest.heard.add(type);
    go.listensFor(guest, type);
  }
  return listener;
}

export function drop(slot: Slot, listener: Listener | undefined): void {
  const at = slot.listeners?.indexOf(listener as Listener) ?? -1;
  if (at < 0) return;
  slot.listeners?.splice(at, 1);
  detach(slot, listener as Listener);
}

export type Options = AddEventListenerOptions | boolean | null | undefined;
const flatten = (options: Options): AddEventListenerOptions => (isObject(options) ? options : { capture: !!options });

function find(slot: Slot, type: string, callback: unknown, capture: boolean): Listener | undefined {
  return slot.listeners?.find((l) => l.callback === callback && l.type === type && l.capture === capture && !l.handler);
}

export function addListener(slot: Slot, type: string, callback: unknown, given: Options): void {
  if (callback == null) return;
  if (!isObject(callback)) throw new TypeError("Failed to execute 'addEventListener': the listener is not an object.");
  const options = flatten(given);
  if (options.signal?.aborted || find(slot, type, callback, !!options.capture)) return;
  const listener = add(slot, type, callback, options, false);
  options.signal?.addEventListener('abort', () => drop(slot, listener));
}

export function removeListener(slot: Slot, type: string, callback: unknown, options: Options): void {
  drop(slot, find(slot, type, callback, !!flatten(options).capture));
}
