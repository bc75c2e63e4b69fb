/** Builds the shared closure of an operation, and each guest's own of a constructor or a static member. */

import { tameError } from '../bridge/errors.ts';
import { call } from '../bridge/module.ts';
import { construct, type Handler, invoke, read } from '../bridge/real.ts';
import { type Member, Op } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { quietInsert } from './allowance.ts';
import { type Converter, converter, guarded } from './convert.ts';
import type { Type } from './idl-types.ts';
import type { Interface } from './interface.ts';
import { fastPathOf } from './quick/paths.ts';
import { maskOf, receiver } from './receiver.ts';
import { reach, scrub } from './scrub.ts';
import type { Slot } from './slot.ts';
import { FULL_PATH, vetArguments } from './verdicts.ts';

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

export function makeMethod(iface: Interface, member: Member, native: Handler | undefined): Handler {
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
