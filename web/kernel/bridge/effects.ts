/** What Go leaves to be done once it has returned. */

import { tameError } from './errors.ts';
import { setNote } from './notes.ts';
import { invoke, write } from './real.ts';
import { Effect } from './seam.gen.ts';

export interface Pending {
  effect: number;
  target: unknown;
  name: string;
  args: unknown[];
}

/** The effects of all the calls under way, the outermost's first. */
export const pending: Pending[] = [];

function attempt({ target, name, args }: Pending): void {
  try {
    invoke(target, name, args);
  } catch {
    // Go has said that it means nothing.
  }
}

/** Applies a call's effects, and returns its result. */
export function applyEffects(effects: Pending[], returned: unknown): unknown {
  let result = returned;
  try {
    for (let i = 0; i < effects.length; i++) {
      const each = effects[i] as Pending;
      const { effect, target, name, args } = each;
      if (effect === Effect.call) invoke(target, name, args);
      else if (effect === Effect.tail) result = invoke(target, name, args);
      else if (effect === Effect.set) write(target, name, args[0]);
      else if (effect === Effect.note) setNote(target, args[0] as number, args[1]);
      else attempt(each);
    }
  } catch (error) {
    throw tameError(error);
  }
  return result;
}
