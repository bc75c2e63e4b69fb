/** The closures that Go can name in place of a native operation. */

import { inFirefox, invoke, read } from '../bridge/real.ts';
import type { FastPath, Member, Rule } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { attributes } from './attributes.ts';
import { inShadow } from './carrier.ts';
import { addListener, type Options, removeListener } from './listeners.ts';
import { cloning } from './messages.ts';
import { remember } from './remember.ts';
import { bind, scrub } from './scrub.ts';
import { shortcuts } from './shortcuts.ts';
import { type Kind, type Slot, Tame } from './slot.ts';
import { streams } from './streams.ts';
import { FULL_PATH, rulesOf } from './verdicts.ts';

/** Its arguments are coerced already, to the types of the member that names it. */
type Closure = (slot: Slot, args: never, member: Member) => unknown;

export type Shortcut = (slot: Slot, args: unknown[], member: Member) => unknown;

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

type Listening = [type: string, callback: unknown, options: Options];

const closures: Record<FastPath, Closure> = {
  createElement: (slot, args: [string, unknown]) => (args[1] ? FULL_PATH : create(slot, undefined, args[0])),
  createElementNS: (slot, args: [string | null, string, unknown]) =>
    args[0] && !args[2] ? create(slot, args[0], args[1]) : FULL_PATH,
  /** A method of the page's document that makes a new node, always of the same interface. */
  createLeaf: ({ guest }, args: unknown[], { name }) => {
    const real = invoke(guest.page, name, args) as Node;
    const kind = leaves.get(name);
    if (kind) bind(guest, real, kind);
    else leaves.set(name, { iface: Tame.must(scrub(guest, real)).iface, guard: 0 });
    return real;
  },
  /** The real object has the method, but from another interface than the guest sees. */
  byName: ({ real }, args: unknown[], { name }) => invoke(real, name, args),
  readByName: ({ real }, _, { name }) => read(real, name),
  addListener: (slot, [type, callback, options]: Listening) => addListener(slot, type, callback, options),
  removeListener: (slot, [type, callback, options]: Listening) => removeListener(slot, type, callback, options),
  addChangeListener: (slot, [callback]: unknown[]) => addListener(slot, 'change', callback, false),
  removeChangeListener: (slot, [callback]: unknown[]) => removeListener(slot, 'change', callback, false),
  /** The targets of an event as this guest last met it. */
  target: (slot) => slot.kept?.get('target') ?? null,
  currentTarget: (slot) => slot.kept?.get('currentTarget') ?? null,
  soleDocument: ({ guest }) => (guest.soleDocument ? guest.root : FULL_PATH),
  currentEvent({ guest: { event } }) {
    const target = event?.currentTarget as Node | undefined;
    // To Firefox a shadow root is not in its own tree.
    return inShadow(target) && !(inFirefox && target?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) ? undefined : event;
  },
  ...attributes,
  ...shortcuts,
  ...cloning,
  ...streams,
};

export const fastPathOf = (name: FastPath | undefined): Shortcut | undefined => name && (closures[name] as Shortcut);
