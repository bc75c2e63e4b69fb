/** Tells a guest's own listeners, and then the container, of what the guest has left unhandled. */
import { describeError, tameError } from '../bridge/errors.ts';
import type { Failure } from '../bridge/protocol.ts';
import { isObject } from '../bridge/real.ts';
import * as go from '../bridge/services.gen.ts';
import { ADVICE, advised } from '../language/frozen.ts';
import type { Guest } from './guest.ts';

export class Failures {
  readonly #guest: Guest;
  #reporting = false;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  describe(error: unknown): Failure {
    const failure = describeError(error);
    const guest = this.#guest;
    if (guest.app || failure.name !== 'TypeError') return failure;
    const message = advised(failure.message);
    if (guest.alive && message.includes(ADVICE)) go.wantApp(guest);
    return { ...failure, message };
  }

  uncaught(thrown: unknown, filename?: string): void {
    const guest = this.#guest;
    if (!guest.running) return;
    const error = guest.realm.error(tameError(thrown));
    const failure = { filename, ...this.describe(error) };
    let unhandled = true;
    if (!this.#reporting) {
      this.#reporting = true;
      try {
        if (isObject(error)) guest.own.add(error);
        unhandled = go.fireError(guest, failure, error);
      } catch {
        // The container still hears of it.
      } finally {
        this.#reporting = false;
      }
    }
    if (unhandled) guest.attachment.error(failure);
  }

  /** The reason and the promise must be the guest's own. The container hears of the original, if the reason is a copy. */
  rejected(type: string, reason: unknown, promise: object | undefined, original = reason): void {
    const guest = this.#guest;
    if (!guest.running) return;
    for (const own of [reason, promise]) if (isObject(own)) guest.own.add(own);
    const unhandled = go.fireRejection(guest, type, reason, promise);
    if (unhandled && type === 'unhandledrejection') guest.attachment.error(this.describe(original));
  }
}
