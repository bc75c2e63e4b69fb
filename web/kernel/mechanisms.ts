/** The closures that Go can name in place of a native operation. */
import { addListener, removeListener } from './listeners.ts';
import { bind, scrub } from './scrub.ts';
import { type Kind, type Rule, type Slot, Tame } from './slot.ts';
import type { Member, Real } from './types.ts';
import { FULL_PATH, remember, ruleFor, rulesOf, vetValue } from './vet.ts';

type Mechanism = (slot: Slot, args: Real[], member: Member) => unknown;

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
  const name: string | null = plan?.name ?? guest.service('element.name', slot.real, namespace, tag);
  if (name === null) return remember(byTag, tag, null) ?? FULL_PATH;
  const { page } = guest;
  const real = namespace === undefined ? page.createElement(name) : page.createElementNS(namespace, name);
  if (plan) bind(guest, real, plan).rules = plan.rules;
  else {
    const first = Tame.must(scrub(guest, real));
    remember(byTag, tag, { name, iface: first.iface, guard: first.guard, rules: rulesOf(first) });
  }
  return real;
}

const { getAttribute, setAttribute, removeAttribute, hasAttribute } = Element.prototype;
const leaves = new Map<string, Kind>();

export const mechanisms: Record<string, Mechanism> = {
  createElement: (slot, args) => create(slot, undefined, args[0]),
  createElementNS: (slot, args) => (args[0] ? create(slot, args[0], args[1]) : FULL_PATH),
  /** A method of the page's document that makes a new node, always of the same interface. */
  createLeaf: ({ guest }, args, { name }) => {
    const real = (guest.page as Real)[name](args[0]);
    const kind = leaves.get(name);
    if (kind) bind(guest, real, kind);
    else leaves.set(name, { iface: Tame.must(scrub(guest, real)).iface, guard: 0 });
    return real;
  },
  /** The real object has the method, but from another interface than the guest sees. */
  byName: ({ real }, args, { name }) => real[name](...args),
  readByName: ({ real }, _, { name }) => real[name],
  getAttribute: (slot, args) => {
    const { nominal, prefix } = ruleFor(slot, args[0]);
    return nominal < 0 ? FULL_PATH : (getAttribute.call(slot.real, args[0])?.slice(prefix.length) ?? null);
  },
  setAttribute: (slot, args) => {
    const value = vetValue(ruleFor(slot, args[0]), args[1], slot.guest);
    return value === FULL_PATH ? value : setAttribute.call(slot.real, args[0], value as string);
  },
  hasAttribute: (slot, [name]) => (ruleFor(slot, name).nominal < 0 ? FULL_PATH : hasAttribute.call(slot.real, name)),
  removeAttribute: (slot, [name]) => (ruleFor(slot, name).nominal < 0 ? FULL_PATH : removeAttribute.call(slot.real, name)),
  addListener: (slot, [type, callback, options]) => addListener(slot, type, callback, options),
  removeListener: (slot, [type, callback, options]) => removeListener(slot, type, callback, options),
  addChangeListener: (slot, [callback]) => addListener(slot, 'change', callback, false),
  removeChangeListener: (slot, [callback]) => removeListener(slot, 'change', callback, false),
  /** The targets of an event as this guest last met it. The browser forgets them once it leaves a shadow tree. */
  target: (slot) => slot.kept?.get('target') ?? null,
  currentTarget: (slot) => slot.kept?.get('currentTarget') ?? null,
  soleDocument: ({ guest }) => (guest.soleDocument ? guest.root : FULL_PATH),
  currentEvent: ({ guest }) => guest.event,
  clone: ({ guest }, [value]) => {
    const copy = structuredClone(value);
    if (typeof copy === 'object' && copy) guest.own.add(copy);
    return copy;
  },
};
