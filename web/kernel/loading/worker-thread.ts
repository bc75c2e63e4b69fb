/** One real worker. Made from a data: URL under the realm's policy, it has no origin and no network, so it asks here for all. */

import script from '../../../.build/worker.txt';
import type { FromWorker, Kind, Letter, Output, Plan, Question, Start, Thrown } from '../../worker/protocol.ts';
import { keyOf } from '../../worker/protocol.ts';
import type { Failure } from '../bridge/protocol.ts';
import * as go from '../bridge/services.gen.ts';
import { guestFrames } from '../bridge/traces.ts';
import type { Guest } from '../guests/guest.ts';
import { answerOf, failedWith, requestFor, WorkerFiles } from './worker-files.ts';
import { Mail } from './worker-mail.ts';

const FORBIDDEN =
  "a Content-Security-Policy forbids workers: that of the page, or any sent with realm.html, needs 'worker-src data:' and no Trusted Types";

const counts = new WeakMap<Guest, number>();
const count = (guest: Guest, by: number): unknown => counts.set(guest, (counts.get(guest) ?? 0) + by);

export function failureOf({ name, message, trace }: Omit<Thrown, 'op'>): Failure {
  const frames = guestFrames(`${trace}`);
  const { filename, lineno, colno } = frames[0] ?? {};
  const stack = [`${name}: ${message}`, ...frames.map(({ text }) => text)].join('\n');
  return { name: `${name}`, message: `${message}`, stack, filename, lineno, colno };
}

type Holder = (output: Output, ports: readonly MessagePort[]) => void;

export class Thread {
  readonly mail = new Mail();
  readonly #guest: Guest;
  readonly #plan: Plan;
  readonly #holder: Holder;
  readonly #globals: string[];
  readonly #files: WorkerFiles;
  /** Aborts at the end of a run, with its requests and its own workers. */
  #run = new AbortController();
  #requests = new Map<number, AbortController>();
  #ended = false;

  /** Throws if the guest may have no more. */
  constructor(guest: Guest, plan: Plan, holder: Holder) {
    const globals = go.admitWorker(guest, counts.get(guest) ?? 0).split(/\s+/);
    this.#globals = globals.filter((name) => !guest.absent.has(name));
    this.#guest = guest;
    this.#plan = plan;
    this.#holder = holder;
    this.#files = new WorkerFiles(guest, plan.url);
    count(guest, 1);
    guest.signal.addEventListener('abort', this.end);
    guest.stopwatch?.onStop.add(this.end);
    const kind = plan.module ? 'module' : 'script';
    void this.#files.get(kind, plan.url, plan.text).then(() => {
      const file = this.#files.ready.get(keyOf(kind, plan.url)) as object;
      if ('failed' in file) this.#fail(`${file.failed}`);
      else this.#start(undefined);
    });
  }

  readonly end = (): void => {
    if (this.#ended) return;
    this.#ended = true;
    this.#run.abort();
    count(this.#guest, -1);
    this.#guest.signal.removeEventListener('abort', this.end);
    this.#guest.stopwatch?.onStop.delete(this.end);
  };

  /** What is sent to a worker that has ended is lost. */
  send(data: unknown, transfer: Transferable[]): void {
    if (this.#ended) structuredClone(data, { transfer });
    else this.mail.send(data, transfer);
  }

  #fail(failed: string): void {
    if (this.#ended) return;
    this.end();
    this.#guest.attachment.error({ name: 'Error', message: `a worker failed: ${failed}`, filename: this.#plan.url });
    this.#holder({ op: 'failed', failed }, []);
  }

  #start(awaited: string | undefined): void {
    if (this.#ended) return;
    this.#run = new AbortController();
    const { signal } = this.#run;
    const { port1: line, port2 } = new MessageChannel();
    let real: Worker;
    try {
      real = new Worker(`data:text/javascript,${encodeURIComponent(script)}`, { name: this.#plan.name });
    } catch {
      this.#fail(FORBIDDEN);
      return;
    }
    signal.addEventListener('abort', () => {
      real.terminate();
      line.close();
    });
    real.onerror = (event) => {
      event.preventDefault();
      // The worker reports all its errors itself, but for one in its own handler of errors.
      if (!event.message) this.#fail(FORBIDDEN);
      else if (!signal.aborted)
        this.#holder({ op: 'error', text: event.message, name: 'Error', message: event.message, trace: '' }, []);
    };
    line.onmessage = ({ data, ports }) => {
      try {
        if (!signal.aborted) this.#hear(data, ports, real, line);
      } catch (error) {
        this.#fail(failedWith(error).failed);
      }
    };
    line.onmessageerror = () => signal.aborted || this.#holder({ op: 'unreadable' }, []);
    const start: Start = { ...this.#plan, globals: this.#globals, files: this.#files.ready, awaited };
    real.postMessage(start, [port2]);
  }

  #hear(said: FromWorker, ports: readonly MessagePort[], real: Worker, line: MessagePort): void {
    const { mail } = this;
    switch (said.op) {
      case 'message':
      case 'error':
        if (ports.length > 0) mail.commit();
        if (mail.isNews()) this.#holder(said, ports);
        break;
      case 'rejection':
        if (mail.isNews()) this.#guest.attachment.error(failureOf(said));
        break;
      case 'failed':
        this.#fail(`${said.failed}`);
        break;
      case 'ready':
        if (!this.#files.mayLack) mail.commit();
        mail.open(real);
        break;
      case 'caught up':
        mail.caughtUp();
        break;
      case 'closed':
        this.end();
        break;
      case 'missing':
        void this.#supply(said.kind === 'bytes' ? 'bytes' : 'script', said.urls.map(String), line);
        break;
      case 'spawn':
        mail.commit();
        this.#spawn(said, ports[0] as MessagePort);
        break;
      case 'abort':
        this.#requests.get(said.id)?.abort();
        break;
      default:
        this.#answer(said, line).catch((error) => line.postMessage({ id: said.id, answer: failedWith(error) }));
    }
  }

  /** Fetches what the worker could not wait for. */
  async #supply(kind: Kind, urls: string[], line: MessagePort): Promise<void> {
    const again = this.mail.rewind();
    if (again) this.#run.abort();
    else go.refuseWorker(this.#guest, `a worker could not load ${urls[0]} at once: it has gone too far to be run again`);
    await Promise.all(urls.map((url) => this.#files.get(kind, url)));
    if (again) this.#start(keyOf(kind, `${urls[0]}`));
    else line.postMessage({ files: this.#files.ready });
  }

  async #answer(question: Question & { id: number }, line: MessagePort): Promise<void> {
    const { id } = question;
    if (question.op === 'load') {
      const { ready } = this.#files;
      const known = ready.size;
      const answer = await this.#files.script(question.kind, `${question.url}`, question.text && `${question.text}`);
      if (ready.size > known) line.postMessage({ files: ready });
      return line.postMessage({ id, answer });
    }
    const attempt = new AbortController();
    const { method, headers, cache, integrity, body } = question.init;
    const signal = AbortSignal.any([attempt.signal, this.#run.signal]);
    const request = requestFor(question.url, { method, headers, cache, integrity, body, signal });
    if (request.method !== 'GET') this.mail.commit();
    this.#requests.set(id, attempt);
    try {
      const response = await go.fetchForWorker(this.#guest, request);
      const stream = [204, 205, 304].includes(response.status) ? null : response.body;
      line.postMessage({ id, answer: answerOf(response, stream) }, stream ? [stream] : []);
    } finally {
      this.#requests.delete(id);
    }
  }

  #spawn({ url, module, name, text }: Plan, line: MessagePort): void {
    const pass: Holder = (output) => line.postMessage(output, output.op === 'message' ? output.transfer : []);
    try {
      const child = new Thread(this.#guest, { url: `${url}`, module: !!module, name: `${name}`, text: text && `${text}` }, pass);
      this.#run.signal.addEventListener('abort', child.end);
      line.onmessage = ({ data }: { data: Letter | null }) => {
        try {
          if (data) return child.send(data.data, data.transfer);
        } catch {
          // It is no letter.
        }
        child.end();
      };
    } catch (error) {
      pass({ op: 'failed', ...failedWith(error) }, []);
    }
  }
}
