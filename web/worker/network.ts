/** A worker's fetch, which the kernel makes for it. */
import type { Foreign } from '../kernel/bridge/real.ts';
import type { Answer } from './protocol.ts';
import { ask, blobs, define, scope, start, URL } from './relay.ts';

const { Request: NativeRequest, Response } = globalThis;

/** The real one would resolve a URL against the worker's real address. */
export const Request = new Proxy(NativeRequest, {
  construct(_, args, target) {
    if (args.length > 0 && !(args[0] instanceof NativeRequest)) args[0] = new URL(args[0], start.url);
    return Reflect.construct(NativeRequest, args, target);
  },
});

function from(url: string, response: Response): Response {
  define(response, { url, type: 'basic', clone: () => from(url, Response.prototype.clone.call(response)) });
  return response;
}

export async function fetch(...args: [RequestInfo, RequestInit?]): Promise<Response> {
  const request = new Request(...args);
  const { method, cache, integrity, signal } = request;
  const url = request.url.replace(/#.*/s, '');
  if (blobs.has(url)) return from(url, new Response(blobs.get(url)));
  const headers = [...request.headers];
  const sent = method === 'GET' || method === 'HEAD' ? null : await request.arrayBuffer();
  const init = { method, headers, cache, integrity, body: sent };
  const { body, ...rest } = await ask<Answer<ReadableStream | null>>({ op: 'fetch', url, init }, signal);
  return from(url, new Response(body, rest));
}

export function trackBlobs(): void {
  const { createObjectURL, revokeObjectURL } = URL;
  define(scope.URL as Foreign, {
    createObjectURL(blob: Blob): string {
      const url = createObjectURL(blob);
      revokeObjectURL(url);
      blobs.set(url, blob);
      return url;
    },
    revokeObjectURL: (url: unknown): void => void blobs.delete(`${url}`),
  });
}
