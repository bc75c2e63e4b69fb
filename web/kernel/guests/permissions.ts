/** Waits for the user where Go says that a trust domain asks. */

import type { Handler } from '../bridge/real.ts';
import * as go from '../bridge/services.gen.ts';
import type { Attachment } from './attachment.ts';
import type { Guest } from './guest.ts';

export class Permissions {
  readonly #attachment: Attachment;
  readonly #open = new Map<string, Promise<boolean>>();

  constructor(attachment: Attachment) {
    this.#attachment = attachment;
  }

  /** Resolves to the user's answer. Requests for one rule share one prompt. */
  ask(guest: Guest, rule: string): Promise<boolean> {
    const prompt = async (): Promise<boolean> => {
      let answer: { allow?: unknown; remember?: unknown } | undefined;
      try {
        answer = (await this.#attachment.owner.prompt(rule, go.offeredChoices(guest, rule))) as typeof answer;
      } catch {
        // A prompt that fails is a refusal.
      }
      this.#open.delete(rule);
      return guest.alive && go.recordChoice(guest, rule, answer?.allow, answer?.remember);
    };
    if (!this.#open.has(rule)) this.#open.set(rule, Promise.resolve().then(prompt));
    return this.#open.get(rule) as Promise<boolean>;
  }

  /** Gives what a use must wait for, if anything. Go throws, now or then, if a rule does not allow it. */
  pending(guest: Guest, rule: string): Promise<unknown> | undefined {
    const asked = go.checkRule(guest, rule, true);
    return asked ? this.ask(guest, asked).then((allowed) => allowed || go.refuseRule(guest, rule)) : undefined;
  }

  #whenAllowed(guest: Guest, rule: string, task: () => unknown): unknown {
    try {
      const answer = this.pending(guest, rule);
      return answer ? guest.follow(answer, task) : task();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Reading a method is free: the check comes with the call, so that it asks once. */
  gate(guest: Guest, rule: string, handler: Handler): Handler {
    const permissions = this;
    const waits = go.ruleWaits(guest, rule);
    const { gated } = {
      gated(this: unknown, ...args: unknown[]): unknown {
        if (waits) return permissions.#whenAllowed(guest, rule, () => Reflect.apply(handler, this, args));
        go.checkRule(guest, rule, false);
        return Reflect.apply(handler, this, args);
      },
    };
    return Object.defineProperties(gated, Object.getOwnPropertyDescriptors(handler));
  }
}
