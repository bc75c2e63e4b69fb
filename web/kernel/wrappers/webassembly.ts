/**
 * An app's WebAssembly is that of its own realm, so its instances, errors and calls are its own.
 * Only what would take a real Response, or show a real stack, is replaced.
 */

import { tameError } from '../bridge/errors.ts';
import type { Foreign } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { modulePrototypes } from './clone.ts';
import { converter } from './convert.ts';
import { dress } from './dress.ts';

const toResponse = converter({ interfaces: ['Response'] });
const toNames = converter({ sequence: 'string' });

function copyOptions(options: Foreign, guest: Guest): object {
  const { builtins = [], importedStringConstants: module } = options ?? {};
  return { builtins: toNames(builtins, guest), importedStringConstants: module == null ? undefined : `${module}` };
}

/** Takes the namespace of a realm in which no guest code has run yet. */
export function tameWebAssembly(guest: Guest, namespace: Foreign): void {
  const { realm } = guest;
  const { CompileError, Exception, instantiate } = namespace;
  const { prototype } = namespace.Module;
  modulePrototypes.set(guest, prototype);
  // The kernel's own would hand a function of its realm to the app's species.
  const { then } = realm.builtIn(Promise.prototype) as Promise<unknown>;

  /** The kernel's realm compiles, since the app's would show the real Response to the app's promises. */
  const streamed = (source: unknown, options: unknown, use: (module: object) => unknown): unknown =>
    realm.promise(async (resolve, reject) => {
      try {
        const copy = copyOptions(options, guest);
        const awaited = realm.promise((settle) => settle(source));
        const [given] = await new Promise<unknown[]>((arrive, fail) => then.call(awaited, (value) => arrive([value]), fail));
        const module = await (WebAssembly as Foreign).compileStreaming(toResponse(given, guest), copy);
        if (guest.running) resolve(use(Object.setPrototypeOf(module, prototype)));
      } catch (error) {
        if (!guest.running) return;
        reject(error instanceof WebAssembly.CompileError ? new CompileError(error.message) : realm.error(tameError(error)));
      }
    });

  const methods = {
    compileStreaming: (source: unknown, options: unknown) => streamed(source, options, (module) => module),
    instantiateStreaming: (source: unknown, imports: unknown, options: unknown) =>
      streamed(source, options, (module) =>
        then.call(instantiate(module, imports), (instance) => realm.adopt({ module, instance })),
      ),
  };
  for (const [name, method] of Object.entries(methods))
    Object.defineProperty(namespace, name, { value: realm.lend(dress(method, name, 1)) });
  if (Exception && Object.hasOwn(Exception.prototype, 'stack'))
    Object.defineProperties(Exception.prototype, realm.lendAll({ stack: { get: () => undefined } }));
}
