/** Errors as a guest sees them, and as the container hears of them. */
import type { Failure } from './protocol.ts';
import { isObject } from './real.ts';

declare const getStackString: ((error: unknown) => string) | undefined;

const Native = globalThis.DOMException;
const nativeName = Object.getOwnPropertyDescriptor(Native.prototype, 'name')?.get as () => string;
/** The Error that guests have. The realm's own can read stack traces. */
const SharedError = Error.prototype.constructor as ErrorConstructor;

export class TameDOMException extends SharedError {
  readonly #name: string;
  readonly #code: number;

  constructor(message: unknown = '', name: unknown = 'Error') {
    super(`${message}`);
    this.#name = `${name}`;
    this.#code = new Native('', this.#name).code;
  }

  override get name(): string {
    return #name in this ? this.#name : 'DOMException';
  }

  get code(): number {
    return #code in this ? this.#code : 0;
  }
}
Object.defineProperty(TameDOMException, 'name', { value: 'DOMException' });
Object.defineProperty(TameDOMException.prototype, Symbol.toStringTag, { value: 'DOMException' });
for (const [name, value] of Object.entries(Native)) {
  for (const holder of [TameDOMException, TameDOMException.prototype]) {
    Object.defineProperty(holder, name, { value, enumerable: true });
  }
}
harden(TameDOMException);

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
  return Language ? new Language(message) : new TameDOMException(message, name);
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

/** Replaces an error of the browser or the container. What a guest threw passes as it is. */
export function tameError(error: unknown): unknown {
  if (!isObject(error)) return error;
  const native = isNativeException(error);
  if (!native && (error instanceof Object || Object.getPrototypeOf(error) === null)) return error;
  const { name, message } = error as Error;
  return native ? new TameDOMException(message, name) : makeError(`${name}`, `${message}`, true);
}

/** Every script of a guest has this in its sourceURL, which tells its frames from ours. */
export const SOURCE_MARK = '#guest-';
const guestFrame = /([^\s(@]+)#guest-(\d+):(\d+):(\d+)/;

/** Reads whatever was thrown into plain data. The guest is the key of the one that threw it, if known. */
export function describeError(error: unknown): Failure & { guest?: number } {
  try {
    if (!isObject(error)) return { name: 'Error', message: String(error) };
    const { name = 'Error', message = String(error) } = error as Error;
    const failure = { name: `${name}`, message: `${message}`, ofDOM: error instanceof TameDOMException };
    const trace = `${(typeof getStackString === 'function' && getStackString(error)) || (error as Error).stack}`;
    const frames = trace.split('\n').filter((line) => guestFrame.test(line));
    const [, filename, guest, line, column] = guestFrame.exec(frames[0] ?? '') ?? [];
    if (!filename) return failure;
    const stack = [`${failure.name}: ${failure.message}`, ...frames].join('\n').replace(/#guest-\d+/g, '');
    return { ...failure, stack, filename, lineno: Number(line), colno: Number(column), guest: Number(guest) };
  } catch {
    return { name: 'Error', message: 'the guest threw a value that cannot be read' };
  }
}
