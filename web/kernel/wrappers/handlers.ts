/**
 * Builds the shared closures of a member from Go's description of it.
 *
 * Each catches around its whole body: any touch of a real object can throw an
 * error of the container's realm, if only because the stack has run out.
 */

import { tameError } from '../bridge/errors.ts';
import { call } from '../bridge/module.ts';
import { construct, type Handler, invoke, read, write } from '../bridge/real.ts';
import { Fixed, type Member, Op } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { quietInsert, quietText } from './allowance.ts';
import { type Converter, converter, guarded } from './convert.ts';
import { dress } from './dress.ts';
import type { Type } from './idl-types.ts';
import type { Interface } from './interface.ts';
import { getHandler, setHandler } from './listeners.ts';
import { setURL, writtenURL } from './quick/attributes.ts';
import { hotMethod } from './quick/hot.ts';
import { fastPathOf, type Shortcut } from './quick/paths.ts';
import { reach, scrub, scrubData, within } from './scrub.ts';
import { type Slot, Tame } from './slot.ts';
import { FULL_PATH, hasFocus, ruleFor, ruleToChange, vetArguments, vetValue } from './verdicts.ts';

function illegal(): never {
  throw new TypeError('Illegal invocation');
}

/** The brand check. */
function receiver(self: unknown, id: number): Slot {
  let slot: Slot;
  try {
    slot = Tame.must(self);
  } catch {
    illegal();
  }
  return slot.iface.brands[id] === 1 ? slot : illegal();
}

/** The guards that send an operation to Go, or -1 if it always goes there. */
function maskOf(member: Member, decided: boolean | undefined, native: unknown): number {
  if (!native || (decided && !member.when)) return -1;
  return (decided ? (member.when as number) : 0) | Fixed.madeGuard;
}

function makeGetter({ id }: Interface, member: Member, native: Handler | undefined): Handler {
  const { name, attr } = member;
  const ask = (slot: Slot): unknown => call(member.id, Op.read, slot.guest, slot.real, []);
  const askOnce = (slot: Slot): unknown =>
    (slot.real as Node).ownerDocument === slot.guest.page ? (slot.kept?.get(name) ?? slot.keep(name, ask(slot))) : ask(slot);
  const inFull = member.lasting ? askOnce : ask;
  const mask = maskOf(member, member.get, native);
  if (mask !== -1 && !member.fastPath && !member.layout && !member.same && !member.data) {
    return {
      get(this: unknown): unknown {
        const slot = receiver(this, id);
        try {
          const { guest } = slot;
          if (guest.checked && !within(guest, slot)) return null;
          return scrub(guest, slot.guard & mask ? inFull(slot) : (native as Handler).call(slot.real), slot);
        } catch (error) {
          throw tameError(error);
        }
      },
    }.get;
  }
  const fastPath = fastPathOf(member.fastPath);
  const readReal = (slot: Slot): unknown => {
    if (fastPath) {
      const value = slot.guard & (member.when ?? 0) ? FULL_PATH : fastPath(slot, [], member);
      return value === FULL_PATH ? inFull(slot) : value;
    }
    if (attr && native) {
      const rule = ruleFor(slot, attr);
      if (rule.prefix) return (native.call(slot.real) as string).slice(rule.prefix.length);
      if (rule.nominal >= 0) return native.call(slot.real);
      const url = rule.url ? writtenURL(slot, rule) : FULL_PATH;
      if (url !== FULL_PATH) return url;
    }
    return mask === -1 || slot.guard & mask ? inFull(slot) : (native as Handler).call(slot.real);
  };
  return {
    get(this: unknown): unknown {
      const slot = receiver(this, id);
      if (member.same && slot.kept?.has(name)) return slot.kept.get(name);
      try {
        if (slot.guest.checked && !within(slot.guest, slot)) return null;
        if (member.layout) slot.guest.flushLayout();
        const value = member.data ? scrubData(slot.guest, readReal(slot)) : scrub(slot.guest, readReal(slot), slot);
        return member.same && value !== undefined ? slot.keep(name, value) : value;
      } catch (error) {
        throw tameError(error);
      }
    },
  }.get;
}

function makeSetter({ id }: Interface, member: Member, native: Handler | undefined): Handler | undefined {
  const { name, attr, forward, inserts, reveals } = member;
  if (forward) {
    return {
      set(this: unknown, value: unknown): void {
        write(read(this, name), forward, value);
      },
    }.set;
  }
  if (member.readOnly) return undefined;
  const convert = converter((member.params as Type[])[0] ?? 'string');
  const asURL: Shortcut = (slot, args) => {
    const rule = ruleFor(slot, attr as string);
    return rule.url ? setURL(slot, attr as string, rule, args[0] as string) : FULL_PATH;
  };
  const fastSet = member.url ? asURL : fastPathOf(member.fastSet);
  const mask = attr && native ? 0 : maskOf(member, member.set, native);
  return {
    set(this: unknown, given: unknown): void {
      const slot = receiver(this, id);
      const { guest } = slot;
      try {
        const value = convert(given, guest);
        if (guest.checked) reach(guest, slot);
        if (fastSet && fastSet(slot, [value], member) !== FULL_PATH) {
          guest.reactions?.run();
          return;
        }
        if (member.layout) guest.flushStyles();
        let vetted = mask === -1 || slot.guard & mask || (inserts && !quietText(guest, slot.real as Node)) ? FULL_PATH : value;
        if (attr && vetted !== FULL_PATH) vetted = vetValue(ruleToChange(slot, attr), value, guest);
        else if (reveals && hasFocus(slot)) vetted = FULL_PATH;
        if (vetted === FULL_PATH) call(member.id, Op.write, guest, slot.real, [value]);
        else (native as Handler).call(slot.real, vetted);
        if (guest.reactions !== undefined && member.reacts) guest.reactions.run();
      } catch (error) {
        throw tameError(error);
      }
    },
  }.set;
}

/** Returns a function that coerces a call's arguments in place. */
function coercer(iface: Interface, member: Member): (args: unknown[], guest: Guest) => void {
  const required = member.needs ?? 0;
  const converters = (member.params as Type[]).map(converter);
  const last = converters.length - 1;
  const { variadic } = member;
  return (args, guest) => {
    if (args.length < required) {
      const counts = `${required} argument${required > 1 ? 's' : ''} required, but only ${args.length} present`;
      throw new TypeError(`Failed to execute '${member.name}' on '${iface.name}': ${counts}.`);
    }
    if (args.length > last + 1 && !variadic) args.length = last + 1;
    for (let i = 0; i < args.length; i++) {
      if (args[i] === undefined && i >= required && !(variadic && i >= last)) continue;
      args[i] = (converters[Math.min(i, last)] as Converter)(args[i], guest);
    }
  };
}

function makeMethod(iface: Interface, member: Member, native: Handler | undefined): Handler {
  const { id } = iface;
  const { vet, inserts, layout } = member;
  const coerce = coercer(iface, member);
  const fastPath = fastPathOf(member.fastPath);
  const mask = fastPath ? (member.when ?? 0) : maskOf(member, member.call, native);
  const minds = member.call && !fastPath;
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      const slot = receiver(this, id);
      const { guest, real } = slot;
      const before = guarded.count;
      try {
        coerce(args, guest);
        if (guest.checked) reach(guest, slot);
        if (layout) guest.flushLayout();
        const vetted = vet === undefined ? args : vetArguments(vet, args, guest);
        let result: unknown = FULL_PATH;
        if (mask !== -1 && !(slot.guard & mask) && !(minds && guarded.count !== before) && vetted) {
          if (fastPath) result = fastPath(slot, vetted, member);
          else if (!inserts || quietInsert(guest, real as Node, vetted)) result = Reflect.apply(native as Handler, real, vetted);
        }
        if (result === FULL_PATH) result = call(member.id, Op.invoke, guest, real, args);
        if (guest.reactions !== undefined && member.reacts) guest.reactions.run(real, args, member.moves);
        return scrub(guest, result, slot);
      } catch (error) {
        throw tameError(error);
      }
    },
  };
  return member.promise ? rejecting(method) : method;
}

function rejecting(method: Handler): Handler {
  return {
    method(this: unknown, ...args: unknown[]): unknown {
      try {
        return Reflect.apply(method, this, args);
      } catch (error) {
        return Promise.reject(error);
      }
    },
  }.method;
}

/** A constructor or a static member has no receiver to tell whose call it is, so each guest gets its own. */
export function makeStatic(iface: Interface, member: Member, guest: Guest): Handler {
  const coerce = coercer(iface, member);
  const holder = read(globalThis, iface.name);
  const fastPath = member.name === 'constructor' && fastPathOf(member.fastPath);
  const method = (...args: unknown[]): unknown => {
    try {
      if (guest.alive) guest.requireRunning();
      coerce(args, guest);
      if (fastPath) return scrub(guest, fastPath({ guest, real: holder } as Slot, args, member));
      if (member.call || member.get) return scrub(guest, call(member.id, member.get ? Op.read : Op.invoke, guest, holder, args));
      return scrub(
        guest,
        member.name === 'constructor' ? construct(holder, args) : guest.alive && invoke(holder, member.name, args),
      );
    } catch (error) {
      throw tameError(error);
    }
  };
  return member.promise ? rejecting(method) : method;
}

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
      ? eventHandler(iface, member.name.slice(2))
      : { get: makeGetter(iface, member, native?.get), set: makeSetter(iface, member, native?.set) };
  return { get: Object.freeze(get) as Handler, set: Object.freeze(set) as Handler, ...open };
}
