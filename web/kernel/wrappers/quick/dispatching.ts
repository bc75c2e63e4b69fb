/** The fast paths that make and dispatch a guest's events, by the rules of vdoc/events and vdoc/action. */

import { beginNotes, noteOf, setNote } from '../../bridge/notes.ts';
import { construct } from '../../bridge/real.ts';
import type { EventRules } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { dispatchFromShadow, outermost } from '../carrier.ts';
import { isOwnShadow } from '../scrub.ts';
import type { Slot } from '../slot.ts';
import { FULL_PATH } from '../verdicts.ts';

const { matches, closest } = Element.prototype;

let known: EventRules | undefined;

function rules(): EventRules {
  known ??= go.eventRules();
  return known;
}

type Init = Record<string, unknown>;

/** Makes an event from a dictionary, which it changes. A note keeps what was asked for each field that Go overrules. */
function makeEvent(maker: unknown, type: unknown, init: Init, { notes, imposed }: EventRules): Event {
  const { cancelable, composed, view } = init;
  init.cancelable = imposed.cancelable;
  init.composed = imposed.composed;
  init.view = null;
  const event = construct(maker, [type, init]) as Event;
  beginNotes(event, [notes.cancelable, !!cancelable, notes.inBox, true, notes.composed, !!composed, notes.view, view]);
  return event;
}

/** True of a target from which the kernel knows the way: any but one in a shadow tree outside the guest's own document. */
const isAtHome = (guest: Guest, target: Partial<Node>): boolean =>
  !isOwnShadow(target.getRootNode?.()) || (outermost(target as Node) as Node).getRootNode() === guest.root;

function send(guest: Guest, target: Node, event: Event, review?: () => void): boolean {
  guest.stopwatch?.slowStep();
  if (!isOwnShadow(target.getRootNode?.())) return guest.dispatch(target, event, review);
  const carried = !!noteOf(event, rules().notes.composed);
  return dispatchFromShadow(guest, target, event, carried, guest.root.firstElementChild, review);
}

/** True if no element around one could answer a click, or lies in a tree that could show it inside one that does. */
function standsAlone(element: Element, { answering, around }: EventRules): boolean {
  for (let inner = element; ; ) {
    if (inner.parentElement && closest.call(inner.parentElement, around)) return false;
    const root = inner.getRootNode() as ShadowRoot;
    if (!isOwnShadow(root)) return true;
    inner = root.host;
    if (matches.call(inner, answering)) return false;
  }
}

/** The browser may toggle the control for as long as each listener leaves it one that toggles. */
function toggle(guest: Guest, control: Element, event: Event, { toggling }: EventRules): void {
  let changed = false;
  send(guest, control, event, () => {
    if (matches.call(control, toggling)) return;
    changed = true;
    go.reviewClick(guest, event, [control]);
  });
  if (changed && guest.alive) go.finishEvent(guest, event);
}

function press(guest: Guest, element: Element, event: Event, { notes, answering, idle }: EventRules): void {
  const answers = matches.call(element, answering);
  setNote(event, notes.held, true);
  event.preventDefault();
  send(guest, element, event);
  if (answers && guest.alive && (!matches.call(element, idle) || (element as HTMLButtonElement).form))
    go.answerClick(guest, event, element);
}

export const dispatching = {
  newEvent: ({ real }: Slot, args: [string, Init | null]) => makeEvent(real, args[0], args[1] ?? {}, rules()),

  dispatch({ guest, real }: Slot, args: [Event]) {
    const { notes, decided } = rules();
    const event = args[0];
    const confined = noteOf(event, notes.cancelable) !== undefined && !noteOf(event, notes.held) && !noteOf(event, notes.trusted);
    if (!confined || event.composed || !event.cancelable || event.eventPhase !== 0) return FULL_PATH;
    if (guest.checked || decided.includes(event.type) || (event as MouseEvent).relatedTarget || !isAtHome(guest, real))
      return FULL_PATH;
    return send(guest, real as Node, event);
  },

  click({ guest, real }: Slot) {
    const given = rules();
    const element = real as Element;
    if (guest.checked || !isAtHome(guest, element) || !standsAlone(element, given)) return FULL_PATH;
    if (noteOf(element, given.notes.clicking) || matches.call(element, given.disabled)) return undefined;
    const event = makeEvent(PointerEvent, 'click', { ...given.click, view: guest.window }, given);
    beginNotes(element, []);
    setNote(element, given.notes.clicking, true);
    try {
      return (matches.call(element, given.toggling) ? toggle : press)(guest, element, event, given);
    } finally {
      setNote(element, given.notes.clicking, false);
    }
  },
};
