/** A guest's tasks, in the container's scheduler. */

import type { Foreign } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { callBack } from '../wrappers/relay.ts';

/** Aborts with the guest too, and follows the priority of a signal that has one. */
function ending(guest: Guest, signal: AbortSignal | undefined): AbortSignal {
  if (!signal) return guest.signal;
  return (globalThis as Foreign).TaskSignal.any([guest.signal, signal], 'priority' in signal ? { priority: signal } : {});
}

/** The callback's result comes in a list, or the browser would call its `then`. */
export function schedule(guest: Guest, method: string, callback: unknown, options: Foreign): Promise<unknown[] | undefined> {
  const { scheduler } = guest.attachment.page as Foreign;
  if (method === 'yield') return scheduler.yield();
  if (typeof callback !== 'function') throw new TypeError('the task is not a function');
  const run = (): unknown[] => {
    guest.stopwatch?.restart();
    return [callBack(guest, callback, undefined, [])];
  };
  return scheduler.postTask(run, { ...options, signal: ending(guest, options?.signal) });
}
