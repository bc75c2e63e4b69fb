/**
 * Measures how long a guest has held the thread, for limits.time.
 *
 * Rewritten code counts down in loops and calls, and calls tick at zero. The
 * thread is held from the first tick until the event loop has had a turn, so a chain of microtasks counts whole.
 */
import { makeError } from '../bridge/errors.ts';
import { needStack } from '../bridge/module.ts';
import * as go from '../bridge/services.gen.ts';
import { runningFrame } from '../bridge/traces.ts';
import type { Guest } from '../guests/guest.ts';

/** The most checks between two readings of the time. */
const MOST_CHECKS = 4096;

/** When any guest last ticked: no guest is charged for what another did. */
let lastTick = 0;

export class Stopwatch {
  /** The guest holds this too, so it is sealed and never read here. */
  readonly counter: { left: number } = Object.seal(Object.setPrototypeOf({ left: 0 }, null));
  /** What the guest's code throws once it is stopped. */
  overtime: Error | undefined;
  /** Ends the code that the guest runs elsewhere. */
  readonly onStop = new Set<() => void>();
  readonly #limit: number;
  readonly #guest: Guest;
  readonly #nextTask: () => Promise<void>;
  #spent = 0;
  #checks = 1;
  #slowSteps = 0;
  #untimed = 0;
  #holding = false;

  constructor(guest: Guest, nextTask: () => Promise<void>) {
    this.#limit = guest.attachment.timeLimit;
    this.#guest = guest;
    this.#nextTask = nextTask;
  }

  /** Says that a new task calls the guest. The event loop may run many before it tells us itself. */
  restart(): void {
    this.#spent = 0;
    lastTick = performance.now();
    this.#allow(0);
  }

  /** Notes work that may take far longer than a round of plain code, such as a call of Go or a layout. */
  slowStep(): void {
    if (++this.#slowSteps % 16 === 0) this.#allow(0);
  }

  #allow(checks: number): void {
    try {
      this.counter.left = checks;
    } catch {
      // The guest has frozen it, and its own checks now throw.
    }
  }

  /** Ticks for code that has long gone without. A guest's own tick is better, since it has a place. */
  tickIfLate(): void {
    if (++this.#untimed > 64) this.tick();
  }

  tick(): void {
    this.#untimed = 0;
    this.#guest.requireRunning();
    const now = performance.now();
    const gap = now - lastTick;
    lastTick = now;
    // A long gap may be the container's own work, so one alone stops nobody.
    if (this.#holding) this.#spent += Math.min(gap, this.#limit / 3);
    else this.#hold();
    if (this.#spent > this.#limit) {
      this.#stop();
      this.#guest.requireRunning();
    }
    this.#checks = gap < 1 ? Math.min(this.#checks * 2 + 1, MOST_CHECKS) : 0;
    this.#allow(this.#checks);
  }

  /** Ends the guest's code. What is still unwinding can use no wrapper. */
  #stop(): void {
    // With too little stack this throws, and the next check tries again.
    needStack();
    const guest = this.#guest;
    const { filename = 'an unknown place', lineno } = runningFrame() ?? {};
    const message = go.describeOvertime(guest, lineno ? `${filename}:${lineno}` : filename);
    this.overtime = makeError('QuotaExceededError', message);
    // The container's listener may need more stack than is left.
    queueMicrotask(() => guest.attachment.violation('limit', message, lineno ? { filename, lineno } : undefined));
    guest.running = false;
    guest.checked = true;
    guest.timers.clear();
    for (const end of this.onStop) end();
  }

  #hold(): void {
    void this.#nextTask().then(() => {
      this.#holding = false;
      this.#allow(0);
    });
    this.#holding = true;
    this.#spent = 0;
  }
}
