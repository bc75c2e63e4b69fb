/**
 * Gives an element real internals, so that the browser itself does forms, states and accessibility for it.
 *
 * Only a real custom element has them, and the container's registry is not ours to fill. So the
 * element visits an empty frame that defines its real name. It keeps that definition when it comes back.
 */

import type { Foreign } from '../../bridge/real.ts';
import { type Callback, OF_FORMS } from './definition.ts';

type Hear = (callback: Callback, args: unknown[]) => void;

/** Two guests can give one name to an element of forms and to another, so each kind has its frame. */
const frames = new Map<boolean, Foreign>();
const hearers = new WeakMap<object, Hear>();
/** The nodes that keep a place meanwhile. Each edit of a visit adds or removes one, which tells it from the guest's. */
const placeholders = new WeakSet<Node>();

export const isOfVisit = (record: MutationRecord): boolean =>
  frames.size > 0 && (placeholders.has(record.addedNodes[0] as Node) || placeholders.has(record.removedNodes[0] as Node));

function frameFor(name: string, formAssociated: boolean): Foreign {
  if (!frames.has(formAssociated))
    frames.set(formAssociated, document.documentElement.appendChild(document.createElement('iframe')).contentWindow);
  const frame = frames.get(formAssociated);
  if (frame.customElements.get(name)) return frame;
  class Body extends frame.HTMLElement {
    static formAssociated = formAssociated;
  }
  for (const callback of OF_FORMS) {
    Body.prototype[`${callback}Callback`] = function (this: object, ...args: unknown[]): void {
      hearers.get(this)?.(callback, args);
    };
  }
  frame.customElements.define(name, Body);
  return frame;
}

function placeholder(page: Document): Comment {
  const node = page.createComment('');
  placeholders.add(node);
  return node;
}

/** Children stay behind, since another document would reload their images and drop their sheets. It returns the way back. */
function setAside(parent: Element | ShadowRoot): () => void {
  if (!parent.hasChildNodes()) return () => {};
  const page = parent.ownerDocument;
  const children = [...parent.childNodes];
  parent.replaceChildren(placeholder(page));
  return () => {
    const fragment = page.createDocumentFragment();
    for (const child of children) if (!child.parentNode) fragment.append(child);
    parent.replaceChildren(fragment);
  };
}

export function embody(real: Element, formAssociated: boolean, hear: Hear): ElementInternals {
  const frame = frameFor(real.localName, formAssociated);
  const page = real.ownerDocument;
  const prototype = Object.getPrototypeOf(real);
  const root = real.shadowRoot;
  const sheets = [...(root?.adoptedStyleSheets ?? [])];
  const place = real.parentNode && placeholder(page);
  if (place) real.replaceWith(place);
  const returns = (root ? [real, root] : [real]).map(setAside);
  try {
    frame.customElements.upgrade(frame.document.adoptNode(real));
    const internals = HTMLElement.prototype.attachInternals.call(real);
    hearers.set(real, hear);
    return internals;
  } finally {
    Object.setPrototypeOf(page.adoptNode(real), prototype);
    if (root) root.adoptedStyleSheets = sheets;
    for (const back of returns) back();
    place?.replaceWith(real);
  }
}
