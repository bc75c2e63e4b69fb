/** Finds where an engine's syntax error lies, which V8 tells only to an error event. */
import type { Foreign } from '../bridge/real.ts';

export function whereIs(error: object): { line: number; column: number } {
  const own = (name: string): Foreign => Object.getOwnPropertyDescriptor(error, name)?.value;
  const found = { line: own('lineNumber'), column: own('columnNumber') };
  if (found.line) return found;
  const hear = (event: ErrorEvent): void => {
    Object.assign(found, { line: event.lineno, column: event.colno });
    event.preventDefault();
  };
  addEventListener('error', hear);
  try {
    reportError(error);
  } finally {
    removeEventListener('error', hear);
  }
  return found;
}
