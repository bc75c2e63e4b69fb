/** Turns the kernel's plain reports into the container's own values and errors. */
import type { Failure, Outcome } from '../kernel/bridge/protocol.ts';
import type { GuestError } from './options.ts';

const constructors = [TypeError, RangeError, ReferenceError, SyntaxError, URIError, EvalError];

export function toError({ name, message, ofDOM, stack, filename, lineno, colno }: Failure): GuestError {
  const Language = constructors.find((each) => each.name === name) ?? Error;
  const error = ofDOM ? new DOMException(message, name) : new Language(message);
  if (error.name !== name) Object.assign(error, { name });
  if (stack) error.stack = stack;
  // Firefox's DOMException has a filename that cannot be assigned.
  return filename ? Object.defineProperties(error, Object.getOwnPropertyDescriptors({ filename, lineno, colno })) : error;
}

export function unwrap<T>(outcome: Outcome): T {
  if ('failure' in outcome) throw toError(outcome.failure);
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.value as T;
}
