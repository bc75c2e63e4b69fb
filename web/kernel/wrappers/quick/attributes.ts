/** The fast paths of attributes whose real form Go's rule for their name gives. */

import { check } from '../../bridge/module.ts';
import { Fixed, type Rule, Verdict } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Slot } from '../slot.ts';
import { FULL_PATH, mayHaveOwnUnit, ruleFor, ruleToChange, vetValue } from '../verdicts.ts';

const { getAttribute, setAttribute, removeAttribute, hasAttribute, toggleAttribute } = Element.prototype;

/** Reads an attribute that may have a kept form. Only Go can tell what a real value without one stands for. */
function keptValue({ real }: Slot, name: string, { kept, onlyKept }: Rule): unknown {
  if (!kept) return FULL_PATH;
  return getAttribute.call(real, kept) ?? (onlyKept || !hasAttribute.call(real, name) ? null : FULL_PATH);
}

export function setURL({ guest, real }: Slot, name: string, { url, kept, target }: Rule, written: string): void {
  const value = go.realURL(guest, url as number, written);
  setAttribute.call(real, kept as string, written);
  if (value && target && getAttribute.call(real, 'target') !== target) setAttribute.call(real, 'target', target);
  if (value) setAttribute.call(real, name, value);
  else removeAttribute.call(real, name);
}

/** Gives the URL that an attribute reflects, if that is just what the guest wrote. */
export function writtenURL({ guest, real }: Slot, { kept }: Rule): unknown {
  const written = getAttribute.call(real, kept as string);
  return written && check(Fixed.canonicalURL, written, guest) === Verdict.asWritten ? written : FULL_PATH;
}

export const attributes = {
  getAttribute(slot: Slot, args: [string]) {
    const rule = ruleFor(slot, args[0]);
    if (rule.nominal < 0) return keptValue(slot, args[0], rule);
    const value = getAttribute.call(slot.real, args[0])?.slice(rule.prefix.length) ?? null;
    return rule.lengths && value && mayHaveOwnUnit(value) ? FULL_PATH : value;
  },
  hasAttribute(slot: Slot, args: [string]) {
    const rule = ruleFor(slot, args[0]);
    if (rule.nominal >= 0) return hasAttribute.call(slot.real, args[0]);
    const value = keptValue(slot, args[0], rule);
    return value === FULL_PATH ? value : value !== null;
  },
  setAttribute(slot: Slot, args: [string, string]) {
    const rule = ruleToChange(slot, args[0]);
    if (rule.inert) return setAttribute.call(slot.real, rule.kept as string, args[1]);
    if (rule.url) return setURL(slot, args[0], rule, args[1]);
    const value = vetValue(rule, args[1], slot.guest);
    return value === FULL_PATH ? value : setAttribute.call(slot.real, args[0], value as string);
  },
  removeAttribute(slot: Slot, args: [string]) {
    const rule = ruleToChange(slot, args[0]);
    if (rule.inert) return removeAttribute.call(slot.real, rule.kept as string);
    return rule.nominal < 0 ? FULL_PATH : removeAttribute.call(slot.real, args[0]);
  },
  toggleAttribute(slot: Slot, args: [string, boolean | undefined]) {
    const rule = ruleToChange(slot, args[0]);
    if (!rule.inert && !rule.free) return FULL_PATH;
    return toggleAttribute.call(slot.real, rule.inert ? (rule.kept as string) : args[0], args[1]);
  },
};
