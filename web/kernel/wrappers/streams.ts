/** The closures for streams. They are the browser's own, around a guest's chunks and callbacks. */

import { construct, type Foreign, invoke, isObject, read } from '../bridge/real.ts';
import type { Member } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { dress } from './dress.ts';
import { awaitBack, type Conversion, callBack, own, promiseFor, reasonFor, valueFor } from './relay.ts';
import type { Slot } from './slot.ts';
import { iterate, resultFor } from './stream-iterator.ts';

/** A field of a source, sink, transformer or strategy, as the browser may have it. */
function field(guest: Guest, holder: object, name: string): unknown {
  const value = read(holder, name);
  if (!isObject(value)) return value;
  if (/type$/i.test(name)) return `${value}`;
  if (/^(highWaterMark|autoAllocateChunkSize)$/.test(name)) return +value;
  if (typeof value !== 'function') return {};
  if (name === 'size') return (chunk: unknown) => +(callBack(guest, value, undefined, [valueFor(guest, chunk)]) as number);
  const fit: Conversion = name === 'cancel' || name === 'abort' ? reasonFor : valueFor;
  return (...args: unknown[]) =>
    awaitBack(
      guest,
      value,
      holder,
      args.map((arg) => fit(guest, arg)),
    );
}

/** The browser reads each field once, in the standard's order, and finds what is wrong with it. */
const facade = (guest: Guest, holder: unknown): unknown =>
  isObject(holder) ? new Proxy({}, { get: (_, name) => field(guest, holder, name as string) }) : holder;

const sizes: Record<string, object> = harden({
  ByteLengthQueuingStrategy: dress((chunk: Foreign): unknown => chunk.byteLength, 'size', 1),
  CountQueuingStrategy: dress((): number => 1, 'size', 0),
});

function act({ guest, real }: Slot, args: Foreign[], name: string): unknown {
  if (name === 'values') return iterate(guest, real as ReadableStream, !!args[0]?.preventCancel);
  if (name.startsWith('pipe')) {
    // A pipe needs no code of the guest to go on.
    const { signal, ...options } = args[1] ?? {};
    args[1] = { ...options, signal: signal ? AbortSignal.any([guest.signal, signal]) : guest.signal };
  }
  const result = invoke(real, name, args);
  return name === 'read' ? promiseFor(guest, result as Promise<unknown>, resultFor) : result;
}

export const streams = {
  /** Its receiver is the browser's constructor. */
  newStream: ({ guest, real }: Slot, args: unknown[]): object =>
    construct(
      real,
      args.map((arg) => facade(guest, arg)),
    ),
  /** A member whose results, reasons and promises keep their identity. */
  relay(slot: Slot, args: unknown[], { name, kind, promise }: Member): unknown {
    const { guest, real, iface } = slot;
    if (name === 'size') return own(guest, guest.realm.lend(sizes[iface.name] as object));
    if (name === 'reason') return reasonFor(guest, read(real, name));
    if (name === 'closed' || name === 'ready') return promiseFor(guest, read(real, name) as Promise<void>, valueFor, true);
    if (kind === 'attribute') return valueFor(guest, read(real, name));
    try {
      const result = act(slot, args, name);
      return promise ? promiseFor(guest, result as Promise<unknown>) : result;
    } catch (error) {
      throw reasonFor(guest, error);
    }
  },
};
