/** Gives a guest the realm of its profile. */
import { tameError } from '../bridge/errors.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { AppRealm } from './app-realm.ts';
import { makeCompartment } from './compartment.ts';
import type { Realm } from './realm.ts';

let globals: string[] | undefined;

export function makeRealm(guest: Guest): Realm {
  if (!guest.app) return makeCompartment();
  globals ??= go.languageGlobals();
  const onRejection = (event: PromiseRejectionEvent): void => {
    event.preventDefault();
    // One of the kernel's promises is reported here if an app's thenable rejects it.
    const promise = event.promise instanceof Promise ? undefined : event.promise;
    guest.failures.rejected(event.type, guest.realm.error(tameError(event.reason)), promise);
  };
  return new AppRealm({ key: guest.key, globals, onRejection });
}
