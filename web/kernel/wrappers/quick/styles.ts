/** The fast paths of an element's style, classes and data. */

import { check } from '../../bridge/module.ts';
import { beginNotes, setNote } from '../../bridge/notes.ts';
import { Fixed, type Member, type PropertyRule, Verdict } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { interfaceNamed } from '../interface.ts';
import { remember } from '../remember.ts';
import { bind, slotOf } from '../scrub.ts';
import type { Slot } from '../slot.ts';
import { FULL_PATH, ruleFor } from '../verdicts.ts';
import { attributes } from './attributes.ts';

const { getPropertyValue, setProperty } = CSSStyleDeclaration.prototype;
const { removeAttribute } = Element.prototype;
const container = parent;

/** Wraps an object that belongs to an element, which later fast paths may then use. */
function belonging(owner: Slot, real: object, name: string, guard: number, { note }: Member): object {
  const iface = interfaceNamed(name);
  const slot = slotOf(owner.guest, real) ?? bind(owner.guest, real, { iface, guard });
  beginNotes(real, []);
  setNote(real, note as number, owner.real);
  slot.owner = owner;
  if (!iface.tied) slot.origin = owner;
  return real;
}

const dataNames = new Map<string, string | null | undefined>();
const dataName = (key: string): string | null | undefined =>
  dataNames.get(key) ?? remember(dataNames, key, go.dataAttribute(key));

const propertyRule = (guest: Guest, name: string): PropertyRule =>
  guest.propertyRules.get(name) ?? remember(guest.propertyRules, name, go.propertyRule(guest, name));

const isPlain = (value: string, guest: Guest): boolean => check(Fixed.plainCSS, value, guest) === Verdict.asWritten;

export const styles = {
  ownStyle: (slot: Slot, _: never, member: Member) =>
    ruleFor(slot, 'style').keptStyle
      ? belonging(slot, (slot.real as HTMLElement).style, 'CSSStyleDeclaration', 0, member)
      : FULL_PATH,
  ownTokens: (slot: Slot, _: never, member: Member) =>
    ruleFor(slot, 'class').nominal < 0 ? FULL_PATH : belonging(slot, (slot.real as Element).classList, 'DOMTokenList', 0, member),
  ownData: (slot: Slot, _: never, member: Member) =>
    belonging(slot, Object.create(null), 'DOMStringMap', Fixed.madeGuard, member),

  getData({ owner }: Slot, args: [string]) {
    const name = dataName(args[0]);
    return owner && name ? attributes.getAttribute(owner, [name]) : FULL_PATH;
  },
  setData({ owner }: Slot, args: [string, string | undefined]) {
    const name = dataName(args[0]);
    return owner && name && args[1] !== undefined ? attributes.setAttribute(owner, [name, args[1]]) : FULL_PATH;
  },

  computedStyle({ guest }: Slot, args: [Element, unknown], member: Member) {
    const element = args[0];
    const owner = slotOf(guest, element) as Slot;
    if (args[1] || !ruleFor(owner, 'style').keptStyle) return FULL_PATH;
    return belonging(owner, container.getComputedStyle(element), 'CSSStyleDeclaration', 0, member);
  },

  /** These two serve a property's own attribute, and the method that takes its name first. */
  getProperty({ guest, real, owner }: Slot, args: [string], { detail = args[0] }: Member) {
    const rule = owner && propertyRule(guest, detail);
    if (!rule?.read) return FULL_PATH;
    const value = getPropertyValue.call(real, detail);
    return (value === '' ? rule.readEmpty : isPlain(value, guest)) ? value : FULL_PATH;
  },
  removeProperty(slot: Slot, args: [string], member: Member): unknown {
    const was = styles.getProperty(slot, args, member);
    return was === FULL_PATH || styles.setProperty(slot, [args[0], ''], member) === FULL_PATH ? FULL_PATH : was;
  },
  setProperty({ guest, real, owner }: Slot, args: string[], { detail }: Member) {
    const name = detail ?? (args[0] as string);
    const value = args[detail ? 0 : 1] as string;
    if (!owner || !propertyRule(guest, name).write || !isPlain(value, guest)) return FULL_PATH;
    setProperty.call(real, name, value, args[2]);
    return removeAttribute.call(owner.real, ruleFor(owner, 'style').keptStyle as string);
  },
};
