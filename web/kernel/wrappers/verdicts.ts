/** Remembers Go's verdicts that depend on a name alone, and asks it about values. */

import { check } from '../bridge/module.ts';
import { type Rule, Verdict, type Vet } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { remember } from './remember.ts';
import type { Slot } from './slot.ts';

/** What a fast path returns to send the operation to its Go handler. */
export const FULL_PATH = Symbol('full path');

const IN_FULL: Rule = { nominal: -1, free: false, prefix: '' };
const rulesByTag = new Map<string, Map<string, Rule>>();

export function rulesOf(slot: Slot): Map<string, Rule> {
  const tag = (slot.real as Element).localName;
  slot.rules = rulesByTag.get(tag) ?? remember(rulesByTag, tag, new Map());
  return slot.rules;
}

export function ruleFor(slot: Slot, name: string): Rule {
  const rules = slot.rules ?? rulesOf(slot);
  return rules.get(name) ?? remember(rules, name, go.attributeRule(slot.guest, slot.real as Element, name));
}

/** Most lengths are plain numbers, which their last character shows. One that Go has written in pixels has many digits. */
export const mayHaveOwnUnit = (length: string): boolean =>
  (length.charCodeAt(length.length - 1) & 0xf0) !== 0x30 && /rem|v|\d{12}/i.test(length);
export const hasFocus = ({ real }: Slot): boolean => ((real as Node).getRootNode() as ShadowRoot).activeElement === real;

/** Gives the rule for changing an attribute of one element now. */
export function ruleToChange(slot: Slot, name: string): Rule {
  const rule = ruleFor(slot, name);
  return rule.reveals && hasFocus(slot) ? IN_FULL : rule;
}

/** Returns the real form of a value, or FULL_PATH. */
export function vetValue(rule: Rule, value: unknown, guest: Guest): unknown {
  if (rule.free) return rule.lengths && mayHaveOwnUnit(value as string) ? FULL_PATH : value;
  if (rule.nominal < 0 || typeof value !== 'string') return FULL_PATH;
  const verdict = check(rule.nominal, value, guest);
  if (verdict === Verdict.inFull) return FULL_PATH;
  return verdict === Verdict.asWritten ? value : rule.prefix + value;
}

const nominalRules = new Map<Vet, Rule>();
const selectors = new Map<string, string | null | undefined>();
const tags = new Map<string, string | null | undefined>();

const nominalRule = (nominal: Vet, guest: Guest): Rule =>
  nominalRules.get(nominal) ?? remember(nominalRules, nominal, go.nominalRule(guest, nominal));

function realArgument(nominal: Vet, text: string, guest: Guest): unknown {
  if (nominal === 'selector') return selectors.get(text) ?? remember(selectors, text, go.realSelector(guest, text)) ?? FULL_PATH;
  if (nominal === 'tag') return tags.get(text) ?? remember(tags, text, go.soughtTag(text));
  return vetValue(nominalRule(nominal, guest), text, guest);
}

/** Returns arguments with their strings in real form, or undefined if one needs the full path. */
export function vetArguments(nominal: Vet, args: unknown[], guest: Guest): unknown[] | undefined {
  let vetted = args;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    const real = typeof arg === 'string' ? realArgument(nominal, arg, guest) : arg;
    if (real === FULL_PATH) return undefined;
    if (real === arg) continue;
    if (vetted === args) vetted = args.slice();
    vetted[i] = real;
  }
  return vetted;
}
