/** Remembers Go's verdicts that depend on a name alone, and asks it about values. */
import { check, IN_FULL, service } from './go.ts';
import type { Guest } from './guest.ts';
import type { Rule, Slot } from './slot.ts';
import type { Real } from './types.ts';

/** What a fast path returns to send the operation to its Go handler. */
export const FULL_PATH = Symbol('full path');

const REMEMBERED = 2000;

/** Guests invent names, so no memory of them may grow without end. */
export function remember<K, V>(memory: Map<K, V>, key: K, value: V): V {
  if (memory.size >= REMEMBERED) memory.clear();
  memory.set(key, value);
  return value;
}

const rulesByTag = new Map<string, Map<string, Rule>>();

export function rulesOf(slot: Slot): Map<string, Rule> {
  const tag: string = slot.real.localName;
  slot.rules = rulesByTag.get(tag) ?? remember(rulesByTag, tag, new Map());
  return slot.rules;
}

export function ruleFor(slot: Slot, name: string): Rule {
  const rules = slot.rules ?? rulesOf(slot);
  return rules.get(name) ?? remember(rules, name, service('attribute.rule', slot.guest, slot.real, name));
}

/** Returns the real form of a value, or FULL_PATH. */
export function vetValue(rule: Rule, value: unknown, guest: Guest): unknown {
  if (rule.free) return value;
  if (rule.nominal < 0 || typeof value !== 'string') return FULL_PATH;
  const verdict = check(rule.nominal, value, guest);
  if (verdict === IN_FULL) return FULL_PATH;
  return verdict === 0 ? value : rule.prefix + value;
}

const nominalRules = new Map<string, Rule>();
const selectors = new Map<string, string>();

function realSelector(text: string, guest: Guest): unknown {
  return selectors.get(text) ?? remember(selectors, text, service('selector', guest, undefined, text)) ?? FULL_PATH;
}

/** Returns arguments with their strings in real form, or undefined if one needs the full path. */
export function vetArguments(nominal: string, args: unknown[], guest: Guest): unknown[] | undefined {
  const rule = nominalRules.get(nominal) ?? remember(nominalRules, nominal, service('nominal', guest, undefined, nominal));
  const vetted = args.map((arg) => {
    if (typeof arg !== 'string') return arg;
    return nominal === 'selector' ? realSelector(arg, guest) : vetValue(rule, arg, guest);
  });
  return vetted.includes(FULL_PATH) ? undefined : vetted;
}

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
export function quietInsert(guest: Guest, parent: Node, nodes: Real[]): boolean {
  if (detached(guest, parent)) return true;
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    guest.allowance--;
    if (typeof node !== 'object' || node === null || node.parentNode === parent) continue;
    if (guest.watched && node.matches?.(guest.watched)) return false;
    if (!node.hasChildNodes()) continue;
    if (guest.watched && node.querySelector(guest.watched)) return false;
    guest.allowance -= descendants(node);
  }
  return guest.allowance >= 0;
}
