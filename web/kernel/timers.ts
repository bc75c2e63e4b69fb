/** A guest's timers, frames and idle callbacks, under ids of its own. */
import type { Guest } from './guest.ts';
import type { Handler, Real } from './types.ts';

export class Timers {
  readonly #guest: Guest;
  readonly #running = new Map<number, { stop: string; real: unknown }>();
  #lastId = 0;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  get size(): number {
    return this.#running.size;
  }

  /** Starts a timer of the container's window, which runs where the hidden realm's would be throttled. */
  start(start: string, stop: string, repeats: boolean, callback: Handler, delay: unknown, extra?: unknown[]): number {
    const id = ++this.#lastId;
    const fire = (...given: unknown[]): void => {
      if (!repeats) this.#running.delete(id);
      Reflect.apply(callback, this.#guest.window, extra ?? given);
    };
    this.#running.set(id, { stop, real: (this.#guest.residence.page as Real)[start](fire, delay) });
    return id;
  }

  stop(id: number): void {
    const timer = this.#running.get(id);
    if (timer) (this.#guest.residence.page as Real)[timer.stop](timer.real);
    this.#running.delete(id);
  }

  clear(): void {
    for (const id of this.#running.keys()) this.stop(id);
  }
}

export function nextTask(): Promise<void> {
  return new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(port1.close());
    port2.postMessage(null);
  });
}
