/** Remembers how Go has rewritten each library, for the next page or guest that runs it in the same setting. */

import type { Goal, Rewritten } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { inherit, Source } from '../bridge/sources.ts';
import type { Guest } from '../guests/guest.ts';

interface Rewrite {
  /** All that Go's answer depends on: the arguments, the guest's profile and limit, and what it asked of the top level. */
  setting: string;
  bindings: Map<string, number>;
  rewritten: Rewritten;
  /** As it last ran in an app. */
  source?: Source;
}

/** These count characters of text. */
const SHORTEST = 2000;
let room = 8 << 20;

/** By text, the least recently used first. */
const rewrites = new Map<string, Rewrite>();

function keep(text: string, rewrite: Rewrite): void {
  if (!rewrites.delete(text)) room -= text.length;
  rewrites.set(text, rewrite);
  for (const oldest of rewrites.keys()) {
    if (room >= 0) break;
    rewrites.delete(oldest);
    room += oldest.length;
  }
}

export function rewrite(guest: Guest, text: string, goal: Goal, base: string | undefined, strict: boolean): Rewritten {
  if (base === undefined || text.length < SHORTEST) return go.rewrite(guest, text, goal, base, strict);
  const { topLevel } = guest.scripts;
  const setting = `${goal} ${strict} ${guest.app} ${!!guest.stopwatch} ${base}`;
  let known = rewrites.get(text);
  if (known?.setting !== setting || [...known.bindings].some(([name, binding]) => topLevel.binding(name) !== binding)) {
    const bindings = new Map<string, number>();
    known = { setting, bindings, rewritten: topLevel.noting(bindings, () => go.rewrite(guest, text, goal, base, strict)) };
  }
  keep(text, known);
  return known.rewritten;
}

/** A gadget inherits no source: its predecessor's code could still run, and only its frames would tell the two apart. */
export function sourceFor({ key, app }: Guest, filename: string, text: string, rewritten: Rewritten): Source {
  const known = app && text.length >= SHORTEST ? rewrites.get(text) : undefined;
  if (known?.rewritten !== rewritten) return new Source(key, filename, text, rewritten.edits);
  known.source = inherit(key, known.source) ?? new Source(key, filename, text, rewritten.edits);
  return known.source;
}
