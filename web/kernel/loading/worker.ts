/** The real side of a guest's Worker. */

import type { Output } from '../../worker/protocol.ts';
import type * as seam from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { failureOf, Thread } from './worker-thread.ts';

export class RealWorker extends EventTarget implements seam.RealWorker {
  readonly #guest: Guest;
  #thread!: Thread;

  constructor(guest: Guest) {
    super();
    this.#guest = guest;
  }

  begin(url: string, module: boolean, name: string): void {
    this.#thread = new Thread(this.#guest, { url, module, name }, (output, ports) => this.#hear(output, ports));
  }

  postMessage(data: unknown, { transfer = [] }: StructuredSerializeOptions): void {
    this.#thread.send(data, transfer);
  }

  terminate(): void {
    this.#thread.end();
  }

  #hear(output: Output, ports: readonly MessagePort[]): void {
    const guest = this.#guest;
    if (!guest.running) return;
    if (output.op === 'message') go.workerMessage(guest, this, output.data, [...ports]);
    else if (output.op === 'failed') go.fireEvent(guest, this, 'error');
    else if (output.op === 'unreadable') go.fireEvent(guest, this, 'messageerror');
    else {
      const failure = failureOf(output);
      const unhandled = go.workerFailed(guest, this, `${output.text}`, failure) && guest.running;
      if (unhandled && go.fireError(guest, failure, null)) guest.attachment.error(failure);
    }
  }
}
