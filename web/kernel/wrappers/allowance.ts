/** Lets nodes enter a tree without Go, within the allowance that it has given. */
import type { Guest } from '../guests/guest.ts';

let counter: XPathExpression | undefined;

/** Counts the nodes under one without making an object for each. XPath cannot start from a fragment, so it starts from the child. */
export function descendants(parent: ParentNode): number {
  const { firstElementChild } = parent;
  if (!firstElementChild) return parent.firstChild?.nextSibling ? parent.childNodes.length : Number(parent.hasChildNodes());
  counter ??= new XPathEvaluator().createExpression('count(../descendant::node())');
  return counter.evaluate(firstElementChild, XPathResult.NUMBER_TYPE).numberValue;
}

/** True for a node that is in no document, unless the guest's own is out of the page too. */
const detached = (guest: Guest, node: Node): boolean => !node.isConnected && guest.root.isConnected;

/** True if a text can take the place of a node's children without Go. */
export const quietText = (guest: Guest, node: Node): boolean => --guest.allowance >= 0 || detached(guest, node);

/** True if nodes can enter a tree without Go: within the allowance that it gave, and with nothing that it watches. */
export function quietInsert(guest: Guest, parent: Node, nodes: unknown[]): boolean {
  if (detached(guest, parent)) return true;
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i] as Element | string | null | undefined;
    guest.allowance--;
    if (typeof node !== 'object' || node === null || node.parentNode === parent) continue;
    if (guest.watched && node.matches?.(guest.watched)) return false;
    if (!node.hasChildNodes()) continue;
    if (guest.watched && node.querySelector(guest.watched)) return false;
    guest.allowance -= descendants(node);
  }
  return guest.allowance >= 0;
}
