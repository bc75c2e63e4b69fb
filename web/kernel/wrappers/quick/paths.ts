/** The closures that Go can name in place of a native operation. Each follows a verdict of Go's, or leaves the call to it. */

import { noteOf } from '../../bridge/notes.ts';
import { invoke, read } from '../../bridge/real.ts';
import type { FastPath, Member } from '../../bridge/seam.gen.ts';
import { cloning } from '../messages.ts';
import type { Slot } from '../slot.ts';
import { streams } from '../streams.ts';
import { FULL_PATH } from '../verdicts.ts';
import { attributes } from './attributes.ts';
import { dispatching } from './dispatching.ts';
import { events } from './events.ts';
import { markup } from './markup.ts';
import { nodes } from './nodes.ts';
import { styles } from './styles.ts';

/** Its arguments are coerced already, to the types of the member that names it. */
type Closure = (slot: Slot, args: never, member: Member) => unknown;

export type Shortcut = (slot: Slot, args: unknown[], member: Member) => unknown;

const clock = parent.performance;

const closures: Record<FastPath, Closure> = {
  /** The real object has the method, but from another interface than the guest sees. */
  byName: ({ real }, args: unknown[], { name }) => invoke(real, name, args),
  readByName: ({ real }, _, { name }) => read(real, name),
  ofRealm({ guest }, args: unknown[], { name }) {
    guest.stopwatch?.slowStep();
    return invoke(globalThis, name, args);
  },
  ifNull: ({ real }, _, { name }) => (read(real, name) === null ? null : FULL_PATH),
  noted: ({ real }, _, { note, name }) => noteOf(real, note as number) ?? read(real, name),
  ifNoted: ({ real }, _, { note, name }) => (noteOf(real, note as number) ? read(real, name) : FULL_PATH),
  unlessNoted: ({ real }, _, { note, name }) => (noteOf(real, note as number) ? FULL_PATH : read(real, name)),
  now: () => clock.now(),
  ...nodes,
  ...attributes,
  ...styles,
  ...markup,
  ...events,
  ...dispatching,
  ...cloning,
  ...streams,
};

export const fastPathOf = (name: FastPath | undefined): Shortcut | undefined => name && (closures[name] as Shortcut);
