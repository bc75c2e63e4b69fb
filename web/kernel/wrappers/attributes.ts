/** The fast paths of attributes whose real form Go's rule for their name gives. */

import type { Slot } from './slot.ts';
import { FULL_PATH, mayHaveOwnUnit, ruleFor, ruleToChange, vetValue } from './verdicts.ts';

const { getAttribute, setAttribute, removeAttribute, hasAttribute } = Element.prototype;

export const attributes = {
  getAttribute: (slot: Slot, args: [string]) => {
    const { nominal, prefix, lengths } = ruleFor(slot, args[0]);
    if (nominal < 0) return FULL_PATH;
    const value = getAttribute.call(slot.real, args[0])?.slice(prefix.length) ?? null;
    return lengths && value && mayHaveOwnUnit(value) ? FULL_PATH : value;
  },
  setAttribute: (slot: Slot, args: [string, string]) => {
    const value = vetValue(ruleToChange(slot, args[0]), args[1], slot.guest);
    return value === FULL_PATH ? value : setAttribute.call(slot.real, args[0], value as string);
  },
  hasAttribute: (slot: Slot, [name]: [string]) =>
    ruleFor(slot, name).nominal < 0 ? FULL_PATH : hasAttribute.call(slot.real, name),
  removeAttribute: (slot: Slot, [name]: [string]) =>
    ruleToChange(slot, name).nominal < 0 ? FULL_PATH : removeAttribute.call(slot.real, name),
};
