/** Events that start in a guest's own shadow tree. vdoc/events/dispatch.go says why a composed one needs a carrier. */

import { type Handler, invoke, read, write } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { aliases, known, scrub } from './scrub.ts';
import { Tame } from './slot.ts';

type Target = (EventTarget & Partial<Node>) | null | undefined;

/** Retargets to the outermost of the guests' own hosts around a node. */
function outermost(target: Target): Target {
  const root = target?.getRootNode?.() as ShadowRoot | undefined;
  return root && known.get(root)?.iface.name === 'ShadowRoot' ? outermost(root.host) : target;
}

export const inShadow = (target: Target): boolean => outermost(target) !== target;

/** What an event takes from its carrier. Go and the kernel reach these by name. */
function stateOf(guest: Guest, event: Event, carrier: Event): PropertyDescriptorMap {
  const state: PropertyDescriptorMap = {};
  for (const name of ['eventPhase', 'target', 'currentTarget', 'cancelBubble', 'offsetX', 'offsetY', 'layerX', 'layerY'])
    state[name] = { get: () => read(carrier, name), set: (to) => write(carrier, name, to) };
  for (const name of ['composedPath', 'stopPropagation', 'stopImmediatePropagation'])
    state[name] = { value: () => invoke(carrier, name, []) };
  const { relatedTarget } = event as MouseEvent;
  const travels = relatedTarget === read(carrier, 'relatedTarget');
  if (relatedTarget) state.relatedTarget = { get: () => (travels ? read(carrier, 'relatedTarget') : outermost(relatedTarget)) };
  state.preventDefault = {
    value() {
      if (guest.passiveFor !== carrier) for (const each of [event, carrier]) carrier.preventDefault.call(each);
    },
  };
  for (const descriptor of Object.values(state)) descriptor.configurable = true;
  return state;
}

export function dispatchFromShadow(
  guest: Guest,
  target: Node,
  event: Event,
  carrier: Event | null | undefined,
  review: Handler | null | undefined,
): boolean {
  const seen = Tame.must(scrub(guest, event));
  const [last, lastRelated] = [outermost(target), outermost((event as MouseEvent).relatedTarget)];
  const state = carrier ? stateOf(guest, event, carrier) : {};
  try {
    if (carrier) aliases.set(carrier, event);
    Object.defineProperties(event, state);
    return guest.dispatch(target, carrier ?? event, review);
  } finally {
    for (const name in state) Reflect.deleteProperty(event, name);
    // Afterwards an event tells of nothing in a shadow tree.
    const left = carrier && last !== lastRelated;
    seen.keep('target', left ? last : null);
    if (lastRelated) seen.keep('relatedTarget', left ? lastRelated : null);
  }
}
