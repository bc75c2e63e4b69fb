/** Gives a worker's errors their place in the guest's own files, and passes on those that it leaves unhandled. */
import type { Foreign } from '../kernel/bridge/real.ts';
import type { Thrown } from './protocol.ts';
import { scope, start, tell } from './relay.ts';

const { ErrorEvent, setTimeout } = globalThis;

/** The URL of each script that has run, by its label. */
export const labels = new Map<string, string>();
const places = new WeakMap<object, string>();

/** Says where an error is whose stack does not. */
export const locate = (error: object, place: string): void => void places.set(error, place);

function describe(error: Foreign, text: string, fallback = ''): Omit<Thrown, 'op'> {
  try {
    const { name = 'Error', message = String(error), stack = '' } = Object(error);
    return { text, name: `${name}`, message: `${message}`, trace: `${places.get(error) ?? ''}\n${stack}\n${fallback}` };
  } catch {
    return { text, name: 'Error', message: text, trace: fallback };
  }
}

function placeIn(trace: string): { filename: string; lineno: number; colno: number } {
  for (const [, label = '', line, column] of trace.matchAll(/([^\s(@]+):(\d+):(\d+)/g)) {
    const filename = labels.get(label);
    if (filename) return { filename, lineno: Number(line), colno: Number(column) };
  }
  return { filename: start.url, lineno: 0, colno: 0 };
}

/** Fires error at a target, and says whether nothing handled it. */
export function fireError(target: EventTarget, { text, trace }: Omit<Thrown, 'op'>, error: unknown): boolean {
  return target.dispatchEvent(new ErrorEvent('error', { message: text, error, cancelable: true, ...placeIn(trace) }));
}

export function report(thrown: Omit<Thrown, 'op'>, error: unknown): void {
  if (fireError(scope, thrown, error)) tell({ ...thrown, op: 'error' });
}

export function watchErrors(): void {
  const heard = (event: ErrorEvent): void => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    // What has no stack is most likely of the script that ran last.
    const label = labels.has(event.filename) ? event.filename : [...labels.keys()].at(-1);
    report(describe(event.error, event.message, `${label}:${event.lineno}:${event.colno}`), event.error);
  };
  scope.addEventListener('error', heard, true);
  scope.addEventListener('unhandledrejection', (event: PromiseRejectionEvent) =>
    setTimeout(() => event.defaultPrevented || tell({ ...describe(event.reason, ''), op: 'rejection' })),
  );
}
