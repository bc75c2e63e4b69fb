/** The closures for members that take a message and a list of what to transfer. */

import { deserialize, serialize, transferred } from './clone.ts';
import { tagOf } from './copy.ts';
import type { Slot } from './slot.ts';
import { FULL_PATH } from './verdicts.ts';

type Options = unknown[] | { transfer?: unknown[]; targetOrigin?: string } | null | undefined;

const listIn = (options: Options): unknown[] | undefined => (Array.isArray(options) ? options : options?.transfer);

export const cloning = {
  clone: ({ guest }: Slot, [value, options]: [unknown, Options]): unknown =>
    deserialize(guest, serialize(guest, value, transferred(guest, listIn(options)))),
  post: ({ guest, real }: Slot, [message, options]: [unknown, Options]): unknown =>
    serialize(guest, message, transferred(guest, listIn(options)), (value, how) => (real as MessagePort).postMessage(value, how)),
  /** Leaves Go the clone, the target's origin and the ports. */
  serialize: ({ guest }: Slot, args: [unknown, Options | string, unknown[] | undefined]): unknown => {
    const [message, target, list] = args;
    const options = typeof target === 'string' ? { targetOrigin: target, transfer: list } : target;
    const { targetOrigin = '/', transfer } = (options ?? {}) as { targetOrigin?: string; transfer?: unknown[] };
    const moved = transferred(guest, transfer);
    const ports = moved.filter((each) => tagOf(each) === 'MessagePort');
    const [clone, arrived] = serialize(guest, message, moved, (value, how) => structuredClone([value, ports], how)) as unknown[];
    args.splice(0, 3, clone, targetOrigin, arrived);
    return FULL_PATH;
  },
};
