/** A guest's timers, frames and idle callbacks, under ids of its own. */

import { type Handler, invoke } from '../bridge/real.ts';
import type * as seam from '../bridge/seam.gen.ts';
import type { Clock } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { promiseFor } from '../wrappers/relay.ts';
import { schedule } from './tasks.ts';

const stoppers = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  requestAnimationFrame: 'cancelAnimationFrame',
  requestIdleCallback: 'cancelIdleCallback',
} as const;

export class Timers implements seam.Timers {
  readonly #guest: Guest;
  readonly #running = new Map<number, { clock: Clock; real: number }>();
  #lastId = 0;
  #tasks = 0;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  get size(): number {
    return this.#running.size + this.#tasks;
  }

  /** Starts a timer of the container's window, which runs where the hidden realm's would be throttled. */
  start(clock: Clock, run: Handler, delay: number, args: unknown[] | null | undefined): number {
    const id = ++this.#lastId;
    const fire = (...given: unknown[]): void => {
      if (clock !== 'setInterval') this.#running.delete(id);
      this.#guest.stopwatch?.restart();
      Reflect.apply(run, this.#guest.window, args ?? given);
    };
    const wait = clock === 'requestIdleCallback' ? { timeout: delay } : delay;
    this.#running.set(id, { clock, real: invoke(this.#guest.attachment.page, clock, [fire, wait]) as number });
    return id;
  }

  post(method: string, callback: unknown, options: unknown): object {
    const task = schedule(this.#guest, method, callback, options);
    const ended = (): number => this.#tasks--;
    this.#tasks++;
    task.then(ended, ended);
    return promiseFor(this.#guest, task, (_, results) => (results as unknown[] | undefined)?.[0]) as object;
  }

  stop(id: number): void {
    const timer = this.#running.get(id);
    if (timer) this.#guest.attachment.page[stoppers[timer.clock]](timer.real);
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
