/** The container's functions as a guest calls them. Only copies cross, in either direction. */

import { makeError, tameError } from '../bridge/errors.ts';
import * as go from '../bridge/services.gen.ts';
import { interfaceNamed } from '../wrappers/interface.ts';
import { scrub } from '../wrappers/scrub.ts';
import { Tame } from '../wrappers/slot.ts';
import type { Guest } from './guest.ts';

/** Copies the argument once. A file travels beside the text, which has its place. */
function copyOut(value: unknown, files: Blob[]): string {
  const blob = interfaceNamed('Blob').id;
  const uploads = new Set<unknown>();
  const replace = (key: string, each: unknown): unknown => {
    // A guest cannot describe a file that it does not have.
    if (key === '$upload' && !uploads.has(each)) return undefined;
    const slot = Tame.slot(each);
    if (!slot?.iface.brands[blob]) return typeof each === 'bigint' ? `${each}` : each;
    const { name = 'blob', size, type } = slot.real as File;
    const $upload = { name, size, type, index: files.push(slot.real as Blob) - 1 };
    uploads.add($upload);
    return { $upload };
  };
  try {
    return JSON.stringify(value ?? {}, replace) ?? '{}';
  } catch (error) {
    throw tameError(error);
  }
}

async function callContainer(guest: Guest, name: string, json: string, files: Blob[]): Promise<unknown> {
  let failure: [string, string];
  try {
    return scrub(guest, structuredClone(await guest.attachment.owner.callAPI(name, json, files)));
  } catch (error) {
    failure = [`${(error as Error | undefined)?.name ?? 'Error'}`, `${(error as Error | undefined)?.message ?? error}`];
  }
  throw makeError(...failure, true);
}

export function installAPI(guest: Guest, names: string[]): void {
  for (const name of names) {
    const [object, method] = name.split('.') as [string, string];
    if (!Object.hasOwn(guest.global, object)) {
      Object.defineProperty(guest.global, object, { value: {}, writable: true, configurable: true });
    }
    (guest.global[object] as Record<string, unknown>)[method] = async (argument: unknown): Promise<unknown> => {
      const files: Blob[] = [];
      const { json, message } = go.filterArgument(guest, name, copyOut(argument, files));
      if (message) throw Object.assign(new TypeError(message), { fields: JSON.parse(json) });
      return guest.attachment.permissions.whenAllowed(guest, name, () =>
        guest.follow(callContainer(guest, name, json, files), (result) => result),
      );
    };
  }
}
