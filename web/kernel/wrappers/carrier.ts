/** Events that start in a guest's own shadow tree. vdoc/events/dispatch.go says why a composed one needs a carrier. */

import { invoke, read, write } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { aliases, isOwnShadow, scrub } from './scrub.ts';
import { meeting, Tame } from './slot.ts';

type Target = (EventTarget & Partial<Node>) | null | undefined;

/** Retargets to the outermost of the guests' own hosts around a node. */
export function outermost(target: Target): Target {
  const root = target?.getRootNode?.();
  return isOwnShadow(root) ? outermost((root as ShadowRoot).host) : target;
}

export const inShadow = (target: Target): boolean => outermost(target) !== target;

/** What goes the way for an event. The stop is the carrier's relatedTarget, and related the event's own. */
interface Ride {
  guest: Guest;
  carrier: MouseEvent;
  stop: Target;
  related: Target;
}

const rides = new WeakMap<object, Ride>();
const rideOf = (event: object): Ride => rides.get(event) as Ride;

/** What an event takes from its carrier. Go and the kernel reach these by name. */
const borrowed: PropertyDescriptorMap = {
  relatedTarget: {
    get(this: Event): unknown {
      const { carrier, stop, related } = rideOf(this);
      return related && (related === stop ? carrier.relatedTarget : outermost(related));
    },
  },
  preventDefault: {
    value(this: Event): void {
      const { guest, carrier } = rideOf(this);
      if (guest.passiveFor !== carrier) for (const each of [this, carrier]) carrier.preventDefault.call(each);
    },
  },
};
for (const name of ['eventPhase', 'target', 'currentTarget', 'cancelBubble', 'offsetX', 'offsetY', 'layerX', 'layerY']) {
  borrowed[name] = {
    get(this: Event): unknown {
      return read(rideOf(this).carrier, name);
    },
    set(this: Event, to: unknown): void {
      write(rideOf(this).carrier, name, to);
    },
  };
}
for (const name of ['composedPath', 'stopPropagation', 'stopImmediatePropagation']) {
  borrowed[name] = {
    value(this: Event): unknown {
      return invoke(rideOf(this).carrier, name, []);
    },
  };
}

/** For each prototype of events, the one that they have while they are carried. */
const carriedPrototypes = new WeakMap<object, object>();

function carriedPrototype(prototype: object): object {
  if (!carriedPrototypes.has(prototype)) carriedPrototypes.set(prototype, Object.create(prototype, borrowed));
  return carriedPrototypes.get(prototype) as object;
}

function makeCarrier(event: MouseEvent, relatedTarget: EventTarget | null): MouseEvent {
  const { type, bubbles, button, clientX, clientY } = event;
  const init = { bubbles, cancelable: true, composed: true, relatedTarget, button, clientX, clientY };
  // Only the click of a mouse's event toggles a checkbox.
  const carrier = new ('button' in event ? MouseEvent : FocusEvent)(type, init) as MouseEvent;
  if (event.defaultPrevented) carrier.preventDefault();
  if (event.cancelBubble) {
    carrier.stopPropagation();
    new Text().dispatchEvent(event); // only a dispatch clears that
  }
  return carrier;
}

export function dispatchFromShadow(
  guest: Guest,
  target: Node,
  event: Event,
  carried: boolean,
  stop: Target,
  review: (() => void) | null | undefined,
): boolean {
  const met = meeting(Tame.must(scrub(guest, event)));
  const related = (event as MouseEvent).relatedTarget;
  const last = outermost(target);
  const lastRelated = outermost(related);
  const carrier = carried ? makeCarrier(event as MouseEvent, stop ?? null) : undefined;
  const prototype = Object.getPrototypeOf(event);
  // A listener for what a click has changed can dispatch that click again.
  const outer = rides.get(event);
  try {
    if (carrier) {
      aliases.set(carrier, event);
      rides.set(event, { guest, carrier, stop, related });
      Object.setPrototypeOf(event, carriedPrototype(prototype));
    }
    return guest.dispatch(target, carrier ?? event, review);
  } finally {
    Object.setPrototypeOf(event, prototype);
    if (outer) rides.set(event, outer);
    else rides.delete(event);
    // Afterwards an event tells of nothing in a shadow tree.
    const left = carrier && last !== lastRelated;
    met.target = left ? last : null;
    if (lastRelated) met.relatedTarget = left ? lastRelated : null;
  }
}
