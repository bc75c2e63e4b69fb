/** A worker's own Worker. The kernel starts each beside this one, within the guest's limit. */
import { fireError, labels, report } from './errors.ts';
import type { Letter, Output } from './protocol.ts';
import { absolute, addHandlers, Event, EventTarget, tell, textOf } from './relay.ts';

export function letterOf(args: unknown[]): Letter {
  if (args.length === 0) throw new TypeError("Failed to execute 'postMessage': 1 argument required, but only 0 present.");
  const options = (args[1] ?? {}) as Iterable<Transferable> | StructuredSerializeOptions;
  return { data: args[0], transfer: [...(Symbol.iterator in options ? options : (options.transfer ?? []))] };
}

export class Worker extends EventTarget {
  readonly #line: MessagePort;

  constructor(reference: unknown, options?: WorkerOptions) {
    super();
    const url = absolute(reference);
    const { port1, port2 } = new MessageChannel();
    this.#line = port1;
    port1.onmessage = ({ data: output, ports }: MessageEvent<Output>) => {
      if (output.op === 'message') this.dispatchEvent(new MessageEvent('message', { data: output.data, ports: [...ports] }));
      else if (output.op === 'failed') this.dispatchEvent(new Event('error'));
      else if (output.op === 'unreadable') this.dispatchEvent(new MessageEvent('messageerror'));
      else {
        for (const [label, file = ''] of output.trace.matchAll(/([^\s(@]+)#guest-[\d.]+/g)) labels.set(label, file);
        if (fireError(this, output, null)) report(output, null);
      }
    };
    tell({ op: 'spawn', url, module: options?.type === 'module', name: `${options?.name ?? ''}`, text: textOf(url) }, [port2]);
  }

  postMessage(...args: unknown[]): void {
    const letter = letterOf(args);
    this.#line.postMessage(letter, letter.transfer);
  }

  terminate(): void {
    this.#line.onmessage = null;
    this.#line.postMessage(null);
  }
}

addHandlers(Worker, 'message messageerror error');
