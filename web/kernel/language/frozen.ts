/** What becomes of a gadget's write that failed, since built-ins are frozen or since its code runs as strict. */
import { TameDOMException } from '../bridge/errors.ts';
import { isObject } from '../bridge/real.ts';
import { isDressed } from '../wrappers/dress.ts';
import { allBuiltIns } from './lockdown.ts';

export const ADVICE = "a gadget's built-ins are frozen: attach it with profile: 'app' to give it its own";

/** Adds the advice to an engine's message that may be about a built-in. */
export const advised = (message: string): string =>
  /not extensible|read.only property|is read-only|Cannot (redefine|delete)|non-configurable/.test(message)
    ? `${message} (if it is a built-in's, ${ADVICE})`
    : message;

let builtIns: Set<object> | undefined;

/** Rethrows the error of a write, unless a plain page would have made the write or, in sloppy code, ignored it. */
export function refused(error: unknown, object: unknown, key: PropertyKey, value: unknown, strict: boolean): void {
  if (!(error instanceof TypeError) || object == null || isObject(key)) throw error;
  let holder = Object(object);
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  const found = holder ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
  if (found?.set) throw error;
  builtIns ??= allBuiltIns(TameDOMException);
  if (builtIns.has(object) || (isDressed(object) && Object.isFrozen(object)))
    throw new TypeError(`Cannot set '${String(key)}': ${ADVICE}`);
  const extensible = Object.isExtensible(object);
  if (extensible && builtIns.has(holder) && typeof found?.value === 'function') {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    return;
  }
  const readOnly = found ? !found.writable || (holder !== object && !extensible) : !extensible;
  if (strict || !(readOnly || /trap returned falsish|handler returned false/.test(error.message))) throw error;
}
