/**
 * The messages to a worker and from it, across its runs.
 *
 * A worker that lacks a file which it cannot wait for is run again with it. It then gets
 * the same messages, and what it has said already is not heard twice.
 */
import type { Letter } from '../../worker/protocol.ts';

/** Bounds on what is kept for another run. */
const MOST_LETTERS = 32;
const MOST_BYTES = 16 << 20;
const MOST_RUNS = 64;

export class Mail {
  /** The worker, once it can take messages. */
  #to: Worker | undefined;
  #queue: Letter[] = [];
  /** What the worker has been given, for as long as it could be given that again. */
  #log: Letter[] | undefined = [];
  #bytes = 0;
  #runs = 1;
  /** How much it has said in this run, and how much has been heard in all. */
  #said = 0;
  #heard = 0;

  /** Serializes at once. */
  send(data: unknown, transfer: Transferable[]): void {
    if (this.#to && !this.#log) this.#to.postMessage(data, transfer);
    else this.#deliver(structuredClone({ data, transfer }, { transfer }));
  }

  #deliver(letter: Letter): void {
    if (!this.#to) return void this.#queue.push(letter);
    // Only a buffer can be copied in place of being transferred.
    for (const each of letter.transfer) this.#bytes += each instanceof ArrayBuffer ? each.byteLength : Infinity;
    if (this.#bytes > MOST_BYTES || this.#log?.length === MOST_LETTERS) this.commit();
    this.#log?.push(letter);
    this.#to.postMessage(letter.data, this.#log ? [] : letter.transfer);
  }

  open(to: Worker): void {
    this.#to = to;
    for (const letter of this.#queue.splice(0)) this.#deliver(letter);
  }

  /** Says that the worker has done what cannot be done twice. */
  commit(): void {
    this.#log = undefined;
  }

  /** Counts something that the worker says, and gives whether it is new. */
  isNews(): boolean {
    if (++this.#said <= this.#heard) return false;
    this.#heard = this.#said;
    return true;
  }

  /** Says that the worker has got as far as its last run. */
  caughtUp(): void {
    this.#heard = this.#said;
  }

  /** Prepares for another run, if there can be one. */
  rewind(): boolean {
    if (!this.#log || ++this.#runs > MOST_RUNS) return false;
    this.#queue.unshift(...this.#log.splice(0));
    [this.#to, this.#said, this.#bytes] = [undefined, 0, 0];
    return true;
  }
}
