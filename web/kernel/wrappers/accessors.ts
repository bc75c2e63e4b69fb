/** Builds the shared getter and setter of an attribute. */

import { tameError } from '../bridge/errors.ts';
import { call } from '../bridge/module.ts';
import { type Handler, read, write } from '../bridge/real.ts';
import { type Member, Op } from '../bridge/seam.gen.ts';
import { quietText } from './allowance.ts';
import { converter } from './convert.ts';
import type { Type } from './idl-types.ts';
import type { Interface } from './interface.ts';
import { setURL, writtenURL } from './quick/attributes.ts';
import { fastPathOf, type Shortcut } from './quick/paths.ts';
import { maskOf, receiver } from './receiver.ts';
import { reach, scrub, scrubData, within } from './scrub.ts';
import type { Slot } from './slot.ts';
import { FULL_PATH, hasFocus, ruleFor, ruleToChange, vetValue } from './verdicts.ts';

export function makeGetter({ id }: Interface, member: Member, native: Handler | undefined): Handler {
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

export function makeSetter({ id }: Interface, member: Member, native: Handler | undefined): Handler | undefined {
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
