/** A worker's XMLHttpRequest, over its fetch. */
import { fetch } from './network.ts';
import type { Answer } from './protocol.ts';
import { absolute, addHandlers, DOMException, Event, EventTarget, fileOf, need } from './relay.ts';

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };
const PROGRESS = 'loadstart progress load error abort timeout loadend';

class XMLHttpRequestUpload extends EventTarget {}

export class XMLHttpRequest extends EventTarget {
  readonly upload = new XMLHttpRequestUpload();
  readyState = 0;
  status = 0;
  statusText = '';
  responseURL = '';
  responseType = '';
  timeout = 0;
  withCredentials = false;
  #request = { method: '', url: '', waits: false, headers: new Headers() };
  #headers = new Headers();
  #type: string | undefined;
  #bytes: ArrayBuffer | undefined;
  #response: unknown;
  #attempt: AbortController | undefined;

  open(method: string, url: unknown, ...async: unknown[]): void {
    this.#request = { method: `${method}`, url: absolute(url), waits: async.length > 0 && !async[0], headers: new Headers() };
    this.#reset();
    if (this.readyState !== STATES.OPENED) this.#enter(STATES.OPENED);
  }

  setRequestHeader(name: string, value: string): void {
    this.#requireOpened();
    this.#request.headers.append(name, value);
  }

  overrideMimeType(type: unknown): void {
    this.#type = `${type}`;
  }

  getResponseHeader(name: string): string | null {
    return this.#headers.get(name);
  }

  getAllResponseHeaders(): string {
    return [...this.#headers].map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }

  get responseText(): string {
    const label = /charset="?([\w-]+)/i.exec(this.#mimeType)?.[1];
    try {
      return new TextDecoder(label).decode(this.#bytes);
    } catch {
      return new TextDecoder().decode(this.#bytes);
    }
  }

  get response(): unknown {
    const [bytes, type] = [this.#bytes, this.responseType];
    if (type === '' || type === 'text') return this.responseText;
    if (!bytes || this.readyState !== STATES.DONE) return null;
    try {
      if (type === 'json') this.#response ??= JSON.parse(this.responseText);
      else this.#response ??= type === 'blob' ? new Blob([bytes], { type: this.#mimeType }) : bytes;
    } catch {
      return null;
    }
    return this.#response;
  }

  send(given: BodyInit | null = null): void {
    this.#requireOpened();
    const { method, url, waits, headers } = this.#request;
    const body = /^(GET|HEAD)$/i.test(method) ? null : given;
    if (waits) {
      if (!/^GET$/i.test(method)) throw new DOMException('a synchronous request in a worker must be a GET', 'NetworkError');
      need('bytes', [url]);
      const answer = fileOf<Answer<ArrayBuffer>>('bytes', url);
      this.#arrive(answer, answer.body.slice(0));
      return;
    }
    const attempt = new AbortController();
    this.#attempt = attempt;
    this.#progress('loadstart');
    const timer = this.timeout && setTimeout(() => this.#fail(attempt, 'timeout'), this.timeout);
    fetch(url, { method, headers, body, signal: attempt.signal })
      .then(async (response) => {
        const bytes = await response.arrayBuffer();
        if (body !== null) for (const type of ['loadstart', 'progress', 'load', 'loadend']) this.#progress(type, this.upload);
        if (this.#attempt === attempt) this.#arrive(response, bytes);
      })
      .catch(() => this.#fail(attempt, 'error'))
      .finally(() => clearTimeout(timer));
  }

  abort(): void {
    if (this.#attempt) this.#fail(this.#attempt, 'abort');
    if (this.readyState !== STATES.DONE) return;
    this.#reset();
    this.readyState = STATES.UNSENT;
  }

  get #mimeType(): string {
    return this.#type ?? this.#headers.get('content-type') ?? '';
  }

  #requireOpened(): void {
    if (this.readyState !== STATES.OPENED || this.#attempt) throw new DOMException('it must be opened', 'InvalidStateError');
  }

  #reset(): void {
    this.#attempt?.abort();
    this.#attempt = this.#bytes = this.#response = undefined;
    [this.status, this.statusText, this.responseURL, this.#headers] = [0, '', '', new Headers()];
  }

  #enter(state: number): void {
    this.readyState = state;
    this.dispatchEvent(new Event('readystatechange'));
  }

  #progress(type: string, target: EventTarget = this): void {
    const size = this.#bytes?.byteLength ?? 0;
    target.dispatchEvent(new ProgressEvent(type, { lengthComputable: size > 0, loaded: size, total: size }));
  }

  #arrive({ status, statusText, headers }: Response | Answer<unknown>, bytes: ArrayBuffer): void {
    const attempt = this.#attempt;
    [this.status, this.statusText, this.responseURL, this.#headers] = [
      status,
      statusText,
      this.#request.url,
      new Headers(headers),
    ];
    if (attempt) this.#enter(STATES.HEADERS_RECEIVED);
    // Any listener may abort the request, or open another.
    if (this.#attempt !== attempt) return;
    this.#bytes = bytes;
    if (attempt) this.#enter(STATES.LOADING);
    if (attempt && this.#attempt === attempt) this.#progress('progress');
    if (this.#attempt === attempt) this.#end('load');
  }

  #fail(attempt: AbortController, type: string): void {
    if (this.#attempt !== attempt) return;
    this.#reset();
    this.#end(type);
  }

  #end(type: string): void {
    this.#attempt = undefined;
    this.#enter(STATES.DONE);
    this.#progress(type);
    this.#progress('loadend');
  }
}

Object.assign(XMLHttpRequest, STATES);
Object.assign(XMLHttpRequest.prototype, STATES);
addHandlers(XMLHttpRequest, `readystatechange ${PROGRESS}`);
addHandlers(XMLHttpRequestUpload, PROGRESS);
