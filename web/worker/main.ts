/** The script of every worker. It makes the global object ready, and then runs the guest's. */
import { watchErrors } from './errors.ts';
import { letterOf, Worker } from './nested.ts';
import { fetch, Request, trackBlobs } from './network.ts';
import type { Start } from './protocol.ts';
import { prune } from './prune.ts';
import { connect, define, scope, start, tell, URL } from './relay.ts';
import { importScripts, installHelper, modules } from './scripts.ts';
import { XMLHttpRequest } from './xhr.ts';

const { close: closeNatively, queueMicrotask, reportError } = globalThis;

function makeLocation(url: URL): object {
  const location = Object.create(scope.WorkerLocation.prototype, { toString: { value: () => url.href } });
  for (const part of ['href', 'origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'] as const) {
    Object.defineProperty(location, part, { value: url[part], enumerable: true });
  }
  return location;
}

function postMessage(...args: unknown[]): void {
  const letter = letterOf(args);
  tell({ op: 'message', ...letter }, letter.transfer);
}

function close(): void {
  closeNatively();
  queueMicrotask(() => tell({ op: 'closed' }));
}

function furnish(): void {
  const url = new URL(start.url);
  prune(start.globals);
  define(scope, { postMessage, close, importScripts, fetch, Request, XMLHttpRequest, Worker, origin: url.origin });
  Object.defineProperty(scope, 'location', { value: makeLocation(url), enumerable: true, configurable: true });
  trackBlobs();
  installHelper();
  watchErrors();
}

async function boot(event: MessageEvent<Start>): Promise<void> {
  event.stopImmediatePropagation();
  connect(event.data, event.ports[0] as MessagePort);
  let run: () => unknown = () => importScripts(start.url);
  try {
    furnish();
    if (start.module) run = await modules.prepare(start.url);
  } catch (error) {
    return tell({ op: 'failed', failed: `${start.url} did not start: ${error}` });
  }
  try {
    (run() as Promise<unknown> | undefined)?.catch(reportError);
  } catch (error) {
    reportError(error);
  }
  tell({ op: 'ready' });
}

scope.addEventListener('message', boot, { once: true });
