/** The fast paths that make, copy, find and measure nodes. */

import { invoke } from '../../bridge/real.ts';
import type { Member, Rule } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import { remember } from '../remember.ts';
import { bind, scrub, slotOf } from '../scrub.ts';
import { type Kind, type Slot, Tame } from '../slot.ts';
import { FULL_PATH, rulesOf } from '../verdicts.ts';

const { matches, getBoundingClientRect } = Element.prototype;
const { cloneNode } = Node.prototype;

/** What Go decided the first time that a tag was created. */
interface Plan extends Kind {
  name: string;
  rules: Map<string, Rule>;
}

const plans = new Map<string | undefined, Map<string, Plan | null>>();

function create(slot: Slot, namespace: string | undefined, tag: string): unknown {
  const { guest } = slot;
  const byTag = plans.get(namespace) ?? remember(plans, namespace, new Map<string, Plan | null>());
  const plan = byTag.get(tag);
  if (plan === null) return FULL_PATH;
  const name = plan?.name ?? go.realTag(guest, namespace, tag);
  if (!name) return remember(byTag, tag, null) ?? FULL_PATH;
  const { page } = guest;
  const real = namespace === undefined ? page.createElement(name) : page.createElementNS(namespace, name);
  if (plan) bind(guest, real, plan).rules = plan.rules;
  else {
    const first = Tame.must(scrub(guest, real));
    remember(byTag, tag, { name, iface: first.iface, guard: first.guard, rules: rulesOf(first) });
  }
  return guest.reactions ? guest.registry.finish(real) : real;
}

const leaves = new Map<string, Kind>();

type Options = ElementCreationOptions | null | undefined;

export const nodes = {
  createElement: (slot: Slot, args: [string, Options]) => (args[1]?.is == null ? create(slot, undefined, args[0]) : FULL_PATH),
  createElementNS: (slot: Slot, args: [string | null, string, Options]) =>
    args[0] && args[2]?.is == null ? create(slot, args[0], args[1]) : FULL_PATH,
  /** A method of the page's document that makes a new node, always of the same interface. */
  createLeaf: ({ guest }: Slot, args: unknown[], { name }: Member) => {
    const real = invoke(guest.page, name, args) as Node;
    const kind = leaves.get(name);
    if (kind) bind(guest, real, kind);
    else leaves.set(name, { iface: Tame.must(scrub(guest, real)).iface, guard: 0 });
    return real;
  },

  /** Serves cloneNode, and importNode, whose first argument is the node. */
  copyNode(slot: Slot, args: unknown[], { needs, detail = '' }: Member) {
    const { guest } = slot;
    const source = needs ? (slotOf(guest, args[0] as object) as Slot) : slot;
    const deep = args[needs ? 1 : 0];
    const node = source.real as Element;
    const kind = node.nodeType;
    const isElement = kind === Node.ELEMENT_NODE;
    if (typeof deep === 'object' || (!isElement && (source.guard !== 0 || 'host' in node))) return FULL_PATH;
    if ((isElement && matches.call(node, detail)) || (deep && node.firstElementChild && node.querySelector(detail)))
      return FULL_PATH;
    const copy = needs ? guest.page.importNode(node, !!deep) : cloneNode.call(node, !!deep);
    bind(guest, copy, source).rules = source.rules;
    guest.reactions?.upgrade(copy);
    return copy;
  },

  ownDocument: ({ guest, real }: Slot) =>
    guest.plainTrees && (real as Node).ownerDocument === guest.page ? guest.root : FULL_PATH,

  /** A shadow root has no getElementsBy, so its html element serves, unless that could be found itself. */
  search({ guest, real }: Slot, args: [string], { name, vet }: Member) {
    const html = real === guest.root ? guest.root.firstElementChild : null;
    const mayMatch = vet === 'tag' ? args[0] === '*' || args[0].toLowerCase() === html?.localName : html?.classList.length !== 1;
    return html && !mayMatch ? invoke(html, name, args) : FULL_PATH;
  },

  boundingRect: ({ guest, real }: Slot) => inBox(guest.root.host, getBoundingClientRect.call(real)),
};

/** Moves a real rectangle into the coordinates of a viewport. One of no size at the origin means "not rendered", and stays there. */
export function inBox(viewport: Element, rect: DOMRectReadOnly): DOMRectReadOnly {
  const { x, y, width, height } = rect;
  if (x === 0 && y === 0 && width === 0 && height === 0) return rect;
  const origin = originOf(viewport);
  return new DOMRect(x - origin.x, y - origin.y, width, height);
}

/** A scroll bar on the left is no part of a viewport. */
export function originOf(viewport: Element): { x: number; y: number } {
  const { x, y } = getBoundingClientRect.call(viewport);
  return { x: x + viewport.clientLeft, y };
}
