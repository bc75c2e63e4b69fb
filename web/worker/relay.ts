/** The worker's line to the kernel, and what it has been given over it. */
import type { Foreign } from '../kernel/bridge/real.ts';
import { type Failed, type FromWorker, type Kind, keyOf, type Question, type Start, type ToWorker } from './protocol.ts';

export const scope: Foreign = globalThis;
// The guest may replace any global.
export const { DOMException, Event, EventTarget, URL } = globalThis;
const { FileReaderSync } = scope;

export let start: Start;
let port: MessagePort;
const waiting = new Map<number, (answer: unknown) => void>();
let lastId = 0;

/** The object URLs that this worker has made, which mean nothing elsewhere. */
export const blobs = new Map<string, Blob>();

export function connect(given: Start, line: MessagePort): void {
  [start, port] = [given, line];
  port.onmessage = ({ data }: { data: ToWorker }) => {
    if ('files' in data) for (const [key, file] of data.files) start.files.set(key, file);
    else waiting.get(data.id)?.(data.answer);
  };
}

export const tell = (what: FromWorker, transfer: Transferable[] = []): void => port.postMessage(what, transfer);

export function ask<T extends object>(question: Question, signal?: AbortSignal): Promise<T> {
  const id = ++lastId;
  return new Promise<T>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => {
      tell({ op: 'abort', id });
      reject(signal.reason);
    });
    waiting.set(id, (answer) =>
      'failed' in (answer as T) ? reject(new TypeError((answer as Failed).failed)) : resolve(answer as T),
    );
    tell({ ...question, id });
  }).finally(() => waiting.delete(id));
}

/** Nothing lets a worker wait for the kernel. If a file is missing, the kernel fetches it and runs the worker again. */
export function need(kind: Kind, urls: string[]): void {
  const missing = urls.filter((url) => !start.files.has(keyOf(kind, url)));
  if (urls.some((url) => keyOf(kind, url) === start.awaited)) tell({ op: 'caught up' });
  if (missing.length === 0) return;
  tell({ op: 'missing', kind, urls: missing });
  throw new DOMException(`${missing[0]} cannot be loaded at once in this worker; try again when it has arrived`, 'NetworkError');
}

export function fileOf<T>(kind: Kind, url: string): T {
  const file = start.files.get(keyOf(kind, url)) as object;
  if ('failed' in file) throw new DOMException(`${file.failed}`, 'NetworkError');
  return file as T;
}

export function absolute(reference: unknown): string {
  const url = URL.parse(`${reference}`, start.url);
  if (!url) throw new DOMException(`'${reference}' is not a valid URL`, 'SyntaxError');
  return url.href;
}

export const textOf = (url: string): string | undefined =>
  blobs.has(url) ? new FileReaderSync().readAsText(blobs.get(url)) : undefined;

export function define(holder: object, values: object): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

/** Gives a class of event targets its on… attributes. */
export function addHandlers({ prototype }: { prototype: object }, types: string): void {
  for (const type of types.split(' ')) {
    const handlers = new WeakMap<object, Foreign>();
    Object.defineProperty(prototype, `on${type}`, {
      configurable: true,
      get() {
        return handlers.get(this) ?? null;
      },
      set(handler) {
        if (!handlers.has(this)) {
          this.addEventListener(
            type,
            (event: Event) => handlers.get(this)?.call(this, event) === false && event.preventDefault(),
          );
        }
        handlers.set(this, typeof handler === 'function' ? handler : null);
      },
    });
  }
}
