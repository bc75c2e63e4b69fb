/** Sends the requests that Go has vetted, and ends them with the guest. */

import type * as seam from '../bridge/seam.gen.ts';
import type { Fetched } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { ServerEvents } from './event-source.ts';
import { nextTask } from './timers.ts';

/** A body that is a stream may never end. */
function bodyOf(request: Request, signal: AbortSignal): Promise<ArrayBuffer> {
  signal.throwIfAborted();
  if (!request.body) return request.arrayBuffer(); // Firefox has no such member
  return new Response(request.body.pipeThrough(new TransformStream(), { signal }))
    .arrayBuffer()
    .finally(() => signal.throwIfAborted());
}

export class Network implements seam.Network {
  readonly #guest: Guest;
  /** Requests that have no response yet, and open connections. */
  inFlight = 0;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  /** The container's fetch sends it, so that the container's CSP holds. */
  async send(url: string, init: RequestInit, request: Request | null | undefined): Promise<Response> {
    const guest = this.#guest;
    this.inFlight++;
    try {
      const { method, headers, cache, integrity, signal = guest.signal } = request ?? {};
      const signals = AbortSignal.any([guest.signal, signal]);
      const body = request && method !== 'GET' && method !== 'HEAD' ? await bodyOf(request, signals) : undefined;
      return await guest.attachment.page.fetch(url, { method, headers, cache, integrity, body, ...init, signal: signals });
    } finally {
      this.inFlight--;
    }
  }

  /** Gives a response that Go already has, as a request would: in a later task, unless it is aborted by then. */
  async answer(response: Response, request: Request | null | undefined): Promise<Response> {
    await nextTask();
    this.#guest.signal.throwIfAborted();
    request?.signal.throwIfAborted();
    return response;
  }

  /** Reads a copy of a body. Gives undefined if that fails or is larger than Go allows. */
  async copyBody(response: Response, largest: number): Promise<Blob | undefined> {
    const reader = response.clone().body?.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    try {
      for (let size = 0; reader && size <= largest; ) {
        const { value } = await reader.read();
        if (!value) return new Blob(chunks);
        chunks.push(value);
        size += value.length;
      }
      await reader?.cancel();
    } catch {
      // Whoever reads the response itself hears of it.
    }
    return undefined;
  }

  eventSource(url: string, withCredentials: boolean): EventTarget {
    return new ServerEvents(this.#guest, url, withCredentials);
  }

  hold(socket: WebSocket): void {
    const { signal } = this.#guest;
    const close = (): void => socket.close();
    const closed = ({ isTrusted }: Event): void => {
      if (!isTrusted) return;
      this.inFlight--;
      signal.removeEventListener('abort', close);
    };
    this.inFlight++;
    signal.addEventListener('abort', close);
    socket.addEventListener('close', closed, true); // before the guest can stop the event
  }

  async read(pending: Promise<Response>): Promise<Fetched> {
    const response = await pending;
    return { response, bytes: new Uint8Array(await response.arrayBuffer()) };
  }
}
