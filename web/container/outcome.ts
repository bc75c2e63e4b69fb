/** Turns the kernel's plain reports into the container's own values and errors. */
import type { Failure, Outcome } from '../kernel/types.ts';
import type { GuestError } from './options.ts';

const constructors = [TypeError, RangeError, ReferenceError, SyntaxError, URIError, EvalError];

export function toError({ name, message, stack, filename, lineno, colno }: Failure): GuestError {
  const error = new (constructors.find((each) => each.name === name) ?? Error)(message);
  if (error.name !== name) error.name = name;
  if (stack) error.stack = stack;
  return filename ? Object.assign(error, { filename, lineno, colno }) : error;
}

export function unwrap<T>(outcome: Outcome): T {
  if ('failure' in outcome) throw toError(outcome.failure);
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.value as T;
}
