/** Lets the browser know that a listener has thrown, for the events where that matters: it aborts a database's transaction. */

export const mindsExceptions = new WeakSet<Event>();

/** The guest and the container have heard of the exception itself, so the browser's report of this is cancelled. */
const REPORTED = 'a listener has thrown';

addEventListener('error', (event) => event.error === REPORTED && event.preventDefault());

export function tellThrown(event: Event): void {
  if (mindsExceptions.has(event)) throw REPORTED;
}
