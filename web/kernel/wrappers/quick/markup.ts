/** The fast paths of markup: reading what holds no real form, and writing what Go has found plain. */

import { read } from '../../bridge/real.ts';
import type { MarkupRules, Member } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { remember } from '../remember.ts';
import type { Slot } from '../slot.ts';
import { FULL_PATH } from '../verdicts.ts';

/** The real form of some markup inside one tag, or null if only the full path will do. */
export interface Filling {
  tag: string;
  real: string | null | undefined;
}

let known: (MarkupRules & { holdsRealForm: RegExp; isDoubtful: RegExp }) | undefined;

function rules(): NonNullable<typeof known> {
  if (known) return known;
  const given = go.markupRules();
  known = { ...given, holdsRealForm: new RegExp(given.realForms), isDoubtful: new RegExp(given.doubtful) };
  return known;
}

const { document: page, trustedTypes } = parent as Window & { trustedTypes?: { defaultPolicy: unknown } };
const probe = page.createElement('p');
let refused = false;

/** Gives the page's own parser some markup, unless Trusted Types would refuse or change it. A policy can come at any time, and never goes. */
function offer(element: Element, position: InsertPosition | undefined, text: string): boolean {
  if (refused || trustedTypes?.defaultPolicy) return false;
  try {
    if (position) element.insertAdjacentHTML(position, text);
    else element.innerHTML = text;
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error;
    refused = true;
  }
  return !refused;
}

export const takesMarkup = (): boolean => offer(probe, undefined, '');

function fillingOf(guest: Guest, tag: string, text: string): string | null | undefined {
  const filling = guest.fillings.get(text);
  if (filling?.tag === tag) return filling.real;
  if (rules().isDoubtful.test(text)) return null;
  const verdict = go.plainMarkup(tag, text);
  return remember(guest.fillings, text, { tag, real: verdict === true ? text : (verdict as string | null) }).real;
}

/** Markup cannot make more nodes than it has characters. */
function fill({ guest, real, guard }: Slot, position: InsertPosition | undefined, text: string): unknown {
  const { longest, allowedGuards, namespace } = rules();
  const context = (real as Node).nodeType === Node.ELEMENT_NODE ? (real as Element) : (real as ShadowRoot).host;
  if (guard & ~allowedGuards || text.length > longest || context.namespaceURI !== namespace || context.ownerDocument !== page)
    return FULL_PATH;
  const plain = fillingOf(guest, context.localName, text);
  if (plain == null || plain.length >= guest.allowance) return FULL_PATH;
  guest.stopwatch?.slowStep();
  guest.allowance -= plain.length + 1;
  return offer(real as Element, position, plain) ? undefined : FULL_PATH;
}

export const markup = {
  markup({ real, guard }: Slot, _: never, { name }: Member) {
    if (guard !== 0) return FULL_PATH;
    const text = read(real, name) as string;
    return rules().holdsRealForm.test(text) ? FULL_PATH : text;
  },

  fill: (slot: Slot, args: [string]) => fill(slot, undefined, args[0]),
  addMarkup: (slot: Slot, args: [string, string]) =>
    args[0] === 'beforeend' || args[0] === 'afterbegin' ? fill(slot, args[0], args[1]) : FULL_PATH,
};
