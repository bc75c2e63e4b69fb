/** Waits for the user where Go says that a trust domain asks. */
import type { Guest } from './guest.ts';
import type { Residence } from './residence.ts';
import type { Handler, Real } from './types.ts';

export class Permissions {
  readonly #residence: Residence;
  readonly #open = new Map<string, Promise<boolean>>();

  constructor(residence: Residence) {
    this.#residence = residence;
  }

  /** Resolves to the user's answer. Requests for one rule share one prompt. */
  ask(guest: Guest, rule: string): Promise<boolean> {
    const prompt = async (): Promise<boolean> => {
      let answer: Real;
      try {
        answer = await this.#residence.owner.prompt(rule, guest.service('trust.choices', undefined, rule));
      } catch {
        // A prompt that fails is a refusal.
      }
      this.#open.delete(rule);
      return guest.alive && guest.service('trust.record', undefined, rule, answer?.allow, answer?.remember);
    };
    if (!this.#open.has(rule)) this.#open.set(rule, Promise.resolve().then(prompt));
    return this.#open.get(rule) as Promise<boolean>;
  }

  /** Runs a task once a rule allows it. Go throws if it does not. */
  async whenAllowed<T>(guest: Guest, rule: string, task: () => T): Promise<T> {
    const pending: string = guest.service('trust.check', undefined, rule, true);
    if (pending && !(await this.ask(guest, pending))) guest.service('trust.refuse', undefined, rule);
    return task();
  }

  /** Reading a method is free: the check comes with the call, so that it asks once. */
  gate(guest: Guest, rule: string, handler: Handler): Handler {
    const permissions = this;
    const waits: boolean = guest.service('trust.waits', undefined, rule);
    const { gated } = {
      gated(this: unknown, ...args: unknown[]): unknown {
        if (waits) return permissions.whenAllowed(guest, rule, () => Reflect.apply(handler, this, args));
        guest.service('trust.check', undefined, rule, false);
        return Reflect.apply(handler, this, args);
      },
    };
    return Object.defineProperties(gated, Object.getOwnPropertyDescriptors(handler));
  }
}
