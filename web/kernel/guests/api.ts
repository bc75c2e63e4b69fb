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
    return structuredClone(await guest.attachment.owner.callAPI(name, json, files));
  } catch (error) {
    failure = [`${(error as Error | undefined)?.name ?? 'Error'}`, `${(error as Error | undefined)?.message ?? error}`];
  }
  throw makeError(...failure, true);
}

export function installAPI(guest: Guest, names: string[]): void {
  const { global, realm } = guest;
  for (const name of names) {
    const [object, method] = name.split('.') as [string, string];
    if (!Object.hasOwn(global, object)) {
      Object.defineProperty(global, object, { value: realm.adopt({}), writable: true, configurable: true });
    }
    const ask = async (argument: unknown): Promise<unknown> => {
      guest.requireRunning();
      const files: Blob[] = [];
      const { json, message } = go.filterArgument(guest, name, copyOut(argument, files));
      if (message) throw Object.assign(new TypeError(message), { fields: scrub(guest, JSON.parse(json)) });
      const answer = guest.attachment.permissions.pending(guest, name);
      if (answer) await answer;
      return callContainer(guest, name, json, files);
    };
    const call = (argument: unknown): unknown => guest.follow(ask(argument), (result) => scrub(guest, result));
    (global[object] as Record<string, unknown>)[method] = realm.lend(call);
  }
}
