/** Errors as a guest sees them, and as the container hears of them. */
import { asTheyAre, exceptionClass, exceptions } from './exceptions.ts';
import type { Failure } from './protocol.ts';
import { isObject } from './real.ts';
import { guestFrames, readable, traceOf } from './traces.ts';

const nativeName = Object.getOwnPropertyDescriptor(DOMException.prototype, 'name')?.get as () => string;
/** The Error that guests have. The realm's own can read stack traces. */
const SharedError = Error.prototype.constructor as ErrorConstructor;
const shared = harden(exceptionClass(SharedError, asTheyAre));

export const TameDOMException: object = shared.Exception;

const languageErrors: Record<string, ErrorConstructor> = {
  __proto__: null as never,
  Error: SharedError,
  TypeError,
  RangeError,
  ReferenceError,
  URIError,
  EvalError,
};

/** A SyntaxError by name is the DOM's. Pass language for that of the language. */
export function makeError(name: string, message: string, language = false): Error {
  const Language = language && name === 'SyntaxError' ? SyntaxError : languageErrors[name];
  return Language ? new Language(message) : shared.make(message, name);
}

/** What Go throws. It becomes an error once Go has returned, so that its stack shows the guest's frames. */
export class Refusal {
  readonly name: string;
  readonly message: string;

  constructor(name: string, message: string) {
    this.name = name;
    this.message = message;
  }
}

function isNativeException(value: object): boolean {
  try {
    nativeName.call(value);
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** The Object.prototype of each realm in which guests' values are made. */
export const guestRealms = new WeakSet<object>([Object.prototype]);

function ofGuests(value: object): boolean {
  // A proxy's chain may never end.
  for (let each = value, left = 1000; each && left > 0; each = Object.getPrototypeOf(each), left--) {
    if (guestRealms.has(each)) return true;
  }
  return Object.getPrototypeOf(value) === null;
}

/** Replaces an error of the browser or the container. What a guest threw passes as it is. */
export function tameError(error: unknown): unknown {
  if (!isObject(error)) return error;
  const native = isNativeException(error);
  if (!native && ofGuests(error)) return error;
  const { name, message } = error as Error;
  return native ? shared.make(message, name) : makeError(`${name}`, `${message}`, true);
}

/** Reads whatever was thrown into plain data. The guest is the key of the one that threw it, if known. */
export function describeError(error: unknown): Failure & { guest?: number } {
  try {
    if (!isObject(error)) return { name: 'Error', message: String(error) };
    const { name = 'Error', message = String(error) } = error as Error;
    const failure = { name: `${name}`, message: readable(`${message}`), ofDOM: exceptions.has(error) };
    const frames = guestFrames(traceOf(error));
    if (!frames[0]) return failure;
    const { text: _, ...place } = frames[0];
    return { ...failure, ...place, stack: [`${failure.name}: ${failure.message}`, ...frames.map(({ text }) => text)].join('\n') };
  } catch {
    return { name: 'Error', message: 'the guest threw a value that cannot be read' };
  }
}
