/** What each handler asks first: whose its receiver is, and whether that needs Go. */

import { Fixed, type Member } from '../bridge/seam.gen.ts';
import { type Slot, Tame } from './slot.ts';

function illegal(): never {
  throw new TypeError('Illegal invocation');
}

/** The brand check. */
export function receiver(self: unknown, id: number): Slot {
  let slot: Slot;
  try {
    slot = Tame.must(self);
  } catch {
    illegal();
  }
  return slot.iface.brands[id] === 1 ? slot : illegal();
}

/** The guards that send an operation to Go, or -1 if it always goes there. */
export function maskOf(member: Member, decided: boolean | undefined, native: unknown): number {
  if (!native || (decided && !member.when)) return -1;
  return (decided ? (member.when as number) : 0) | Fixed.madeGuard;
}
