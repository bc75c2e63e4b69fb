/** The fast paths that listen to events and read them. */

import { noteOf } from '../../bridge/notes.ts';
import { inFirefox, read } from '../../bridge/real.ts';
import type { Member } from '../../bridge/seam.gen.ts';
import { inShadow } from '../carrier.ts';
import { addListener, type Options, removeListener } from '../listeners.ts';
import type { Slot } from '../slot.ts';
import { FULL_PATH } from '../verdicts.ts';

type Listening = [type: string, callback: unknown, options: Options];

const clock = parent.performance;
/** How much later the private realm's clock started than the container's. */
const lag = performance.timeOrigin - clock.timeOrigin;

export const events = {
  addListener: (slot: Slot, args: Listening) => addListener(slot, args[0], args[1], args[2]),
  removeListener: (slot: Slot, args: Listening) => removeListener(slot, args[0], args[1], args[2]),
  addChangeListener: (slot: Slot, args: unknown[]) => addListener(slot, 'change', args[0], false),
  removeChangeListener: (slot: Slot, args: unknown[]) => removeListener(slot, 'change', args[0], false),

  target: ({ met }: Slot) => met?.target ?? null,
  currentTarget: ({ met }: Slot) => met?.currentTarget ?? null,
  relatedTarget: ({ met, real }: Slot) => (met?.relatedTarget || (real as MouseEvent).relatedTarget ? FULL_PATH : null),

  currentEvent({ guest: { event } }: Slot) {
    const target = event?.currentTarget as Node | undefined;
    // To Firefox a shadow root is not in its own tree.
    return inShadow(target) && !(inFirefox && target?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) ? undefined : event;
  },

  /** It is on the container's clock, like performance.now(), also for an event of the private realm. */
  timeStamp: ({ real }: Slot) => Math.min((real as Event).timeStamp + (real instanceof Event ? lag : 0), clock.now()),

  view: ({ guest, real }: Slot, _: never, { note }: Member) =>
    (noteOf(real, note as number) ?? (real as UIEvent).view) ? guest.window : null,

  pagePoint({ guest: { scrolled }, real }: Slot, _: never, { note, detail = '' }: Member) {
    if (!scrolled || !noteOf(real, note as number)) return FULL_PATH;
    return (read(real, detail) as number) + (scrolled[detail === 'clientX' ? 0 : 1] as number);
  },

  composedPath({ guest, real }: Slot) {
    const path = guest.plainTrees ? (real as Event).composedPath() : [];
    const end = path.indexOf(guest.root);
    return end < 0 ? FULL_PATH : [...path.slice(0, end + 1), guest.window];
  },
};
