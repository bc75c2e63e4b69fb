/** The on… properties and attributes, each of which is one listener that keeps its place. */

import { isObject } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { add, compiled, drop, type Listener } from './listeners.ts';
import { scrub } from './scrub.ts';
import { type Slot, Tame } from './slot.ts';

const handlerOf = (slot: Slot, type: string): Listener | undefined => slot.listeners?.find((l) => l.handler && l.type === type);

export function getHandler(slot: Slot, type: string): unknown {
  const listener = handlerOf(slot, type);
  try {
    return listener ? compiled(slot, listener) : null;
  } catch (error) {
    slot.guest.uncaught(error);
    return null;
  }
}

function putHandler(slot: Slot, type: string, callback: unknown): void {
  const listener = handlerOf(slot, type);
  if (callback === null) drop(slot, listener);
  else if (listener) listener.callback = callback;
  else add(slot, type, callback, {}, true);
}

export function setHandler(slot: Slot, type: string, value: unknown): void {
  putHandler(slot, type, isObject(value) ? value : null);
  // A real port starts when its onmessage is set.
  if (type === 'message') (slot.real as Partial<MessagePort>).start?.();
}

/** Sets a handler from the text of an attribute, or removes it. */
export function setHandlerSource(guest: Guest, real: object, type: string, source: string | null | undefined): void {
  const slot = Tame.slot(scrub(guest, real));
  if (slot) putHandler(slot, type, source ?? null);
}
