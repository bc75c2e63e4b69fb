/**
 * Builds the shared closures of a member from Go's description of it.
 *
 * Each catches around its whole body: any touch of a real object can throw an
 * error of the container's realm, if only because the stack has run out.
 */

import { type Handler, read } from '../bridge/real.ts';
import type { Member } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { makeGetter, makeSetter } from './accessors.ts';
import { dress } from './dress.ts';
import { getHandler, setHandler } from './event-handlers.ts';
import type { Interface } from './interface.ts';
import { makeMethod } from './methods.ts';
import { hotMethod } from './quick/hot.ts';
import { receiver } from './receiver.ts';
import { scrub } from './scrub.ts';
import { type Slot, Tame } from './slot.ts';

function nativeDescriptor(iface: Interface, name: string): PropertyDescriptor | undefined {
  let holder = iface.name === 'Window' ? globalThis : (read(globalThis, iface.name) as Handler | undefined)?.prototype;
  for (; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function eventHandler({ id }: Interface, type: string): PropertyDescriptor {
  const holder = (slot: Slot): Slot =>
    slot.guard !== 0 && slot.iface.node
      ? Tame.must(scrub(slot.guest, go.handlerTarget(slot.guest, slot.real as Node, type)))
      : slot;
  return {
    get(this: unknown): unknown {
      return getHandler(holder(receiver(this, id)), type);
    },
    set(this: unknown, value: unknown): void {
      setHandler(holder(receiver(this, id)), type, value);
    },
  };
}

/** Returns a member's property, or undefined if this browser lacks it. Its functions are frozen, since guests share them. */
export function describeMember(iface: Interface, member: Member): PropertyDescriptor | undefined {
  if (member.kind === 'const') return { value: member.params, enumerable: true };
  const native = nativeDescriptor(iface, member.name);
  const supplied = member.fastPath || ((member.get || member.call) && !member.attr && !member.when);
  if (!native && !supplied) return undefined;
  const open = { enumerable: true, configurable: true };
  if (member.kind === 'operation') {
    const general = makeMethod(iface, member, native?.value);
    const method = iface.description.hot && !member.call ? hotMethod(iface, member, native?.value, general) : general;
    return { value: Object.freeze(dress(method, member.name, member.needs ?? 0)), writable: true, ...open };
  }
  const { get, set } =
    member.kind === 'handler'
      ? eventHandler(iface, member.detail ?? member.name.slice(2))
      : { get: makeGetter(iface, member, native?.get), set: makeSetter(iface, member, native?.set) };
  return { get: Object.freeze(get) as Handler, set: Object.freeze(set) as Handler, ...open };
}
