/** Finds whose a rejection or an ignored write is. Gadgets share one realm, so only a stack can tell. */
import { describeError, makeError } from '../bridge/errors.ts';
import * as go from '../bridge/services.gen.ts';
import { runningFrame } from '../bridge/traces.ts';
import { onReplacement } from '../language/lockdown.ts';
import { type Guest, guests } from './guest.ts';

export function watchStrays(): void {
  addEventListener('unhandledrejection', (event) => {
    const { guest: key, name, message } = describeError(event.reason);
    const guest = guests.size === 1 && key === undefined ? [...guests.values()][0] : guests.get(key ?? 0);
    if (!guest) return;
    event.preventDefault();
    // A stack can be forged, so the guest's event gets a new error, never the reason itself.
    guest.failures.rejected(event.type, guest.realm.error(makeError(name, message)), undefined, event.reason);
  });
  const told = new WeakSet<Guest>();
  onReplacement.heard = (name) => {
    const guest = guests.get(runningFrame()?.guest ?? 0);
    if (guest && !told.has(guest) && told.add(guest)) go.reportReplacement(guest, name);
  };
}
