/** An EventSource over the guest's own requests. The browser's would send the user's cookies and follow redirects. */

import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { nextTask } from './timers.ts';

const [CONNECTING, OPEN, CLOSED] = [0, 1, 2];

export class ServerEvents extends EventTarget {
  readyState = CONNECTING;
  readonly url: string;
  readonly withCredentials: boolean;
  readonly #guest: Guest;
  readonly #ending = new AbortController();
  #lastId = '';
  #retry = 3000;

  constructor(guest: Guest, url: string, withCredentials: boolean) {
    super();
    this.#guest = guest;
    this.url = url;
    this.withCredentials = withCredentials;
    void this.#run();
  }

  close(): void {
    this.readyState = CLOSED;
    this.#ending.abort();
  }

  get #wanted(): boolean {
    if (!this.#guest.running) this.close();
    return this.readyState !== CLOSED;
  }

  /** Each event has a task of its own, so that a listener's microtasks run before the next. */
  async #queue(task: () => void): Promise<void> {
    await nextTask();
    if (this.#wanted) task();
  }

  #announce(state: number, type: string): Promise<void> {
    return this.#queue(() => {
      this.readyState = state;
      go.fireEvent(this.#guest, this, type);
    });
  }

  /** A server can ask for weeks, and the timer would keep the guest for that long. */
  #pause(): Promise<void> {
    const { attachment, signal } = this.#guest;
    return new Promise((done) => {
      const end = (): void => {
        attachment.page.clearTimeout(timer);
        signal.removeEventListener('abort', end);
        done();
      };
      const timer = attachment.page.setTimeout(end, signal.aborted ? 0 : this.#retry);
      signal.addEventListener('abort', end);
    });
  }

  async #run(): Promise<void> {
    await nextTask();
    while (this.#wanted && (await this.#connect().catch(() => false))) {
      await this.#announce(CONNECTING, 'error');
      await this.#pause();
    }
    await this.#announce(CLOSED, 'error');
    this.close();
  }

  /** Reads one response. Gives whether to try again, and throws if Go refuses the request. */
  async #connect(): Promise<boolean> {
    const { network } = this.#guest;
    const headers: Record<string, string> = { accept: 'text/event-stream' };
    if (this.#lastId) headers['last-event-id'] = String.fromCharCode(...new TextEncoder().encode(this.#lastId));
    const pending = go.requestEvents(
      this.#guest,
      new Request(this.url, { headers, cache: 'no-store', signal: this.#ending.signal }),
    );
    const response = await pending.catch(() => undefined);
    if (!response) return true;
    if (response.status !== 200 || !/^text\/event-stream\s*(;|$)/i.test(response.headers.get('content-type') ?? '')) return false;
    network.inFlight++;
    await this.#announce(OPEN, 'open');
    await this.#read((response.body as ReadableStream).getReader()).catch(() => {}); // a broken connection is one that has ended
    network.inFlight--;
    return true;
  }

  async #read(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    const decoder = new TextDecoder();
    const { origin } = new URL(this.url);
    let [rest, afterReturn, type, data, id] = ['', false, '', '', this.#lastId];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = decoder.decode(chunk.value, { stream: true });
      const lines = text.slice(afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
      if (text) afterReturn = text.endsWith('\r');
      lines[0] = rest + lines[0];
      rest = lines.pop() as string;
      for (const line of lines) {
        const [, name, value] = /^([^:]*):? ?(.*)/s.exec(line) as unknown as [string, string, string];
        if (name === 'event') type = value;
        else if (name === 'data') data += `${value}\n`;
        else if (name === 'id' && !value.includes('\0')) id = value;
        else if (name === 'retry' && /^\d+$/.test(value)) this.#retry = Math.min(+value, 2 ** 31 - 1);
        else if (!line) {
          this.#lastId = id;
          if (data) await this.#queue(() => go.fireMessage(this.#guest, this, type || 'message', data.slice(0, -1), origin, id));
          if (!this.#wanted) return;
          type = data = '';
        }
      }
    }
  }
}
