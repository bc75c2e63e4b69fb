/** What the container's author reads in the console. */
import type { GuestError, Needs } from './options.ts';

/** Logs an error of a guest, with its id. DevTools makes a link of each place. */
export function logError(id: string | undefined, { name, message, stack, filename, lineno, colno }: GuestError): void {
  const heading = `${name}: ${message}`;
  // Only an error with a line has the guest's own stack.
  const frames = lineno && stack?.startsWith(heading) ? stack.slice(heading.length) : '';
  const place = filename ? `\n    at ${[filename, lineno, colno].filter(Boolean).join(':')}` : '';
  console.error(`guest${id ? ` ${JSON.stringify(id)}` : ''}: ${heading}${frames || place}`);
}

/** JSON leaves out an option that is a function, so Go could not warn of its name. To Go, null means left out. */
export const namesKept = (options: object): object =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [name, typeof value === 'function' ? null : value]));

/** Lets the answer of `needs()` be pasted whole, though two of its fields are no options. */
export function withoutNeeds({ rules, missing: _, ...options }: Partial<Needs>): object {
  if (Object.keys(rules ?? {}).length > 0) {
    console.warn(
      `attach has no option "rules", so they do not apply: use createRuntime({ trustDomains: { app: { rules } } }), and attach with trustDomain: 'app'`,
    );
  }
  return options;
}
