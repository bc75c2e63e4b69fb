/** The script of realm.html. */
import './lockdown.ts';
import 'go-wasm-exec';
import { describeError } from './errors.ts';
import { keepConfigured, memorySize, service, startGo } from './go.ts';
import { guests } from './guest.ts';
import { KERNEL, values } from './host.ts';
import { install } from './interfaces.ts';
import { kernel } from './kernel.ts';
import { failed, outcome, Residence } from './residence.ts';
import type { Entry, Outcome, Wasm } from './types.ts';
import { openWidget } from './widget.ts';

const settled = (work: Promise<unknown>): Promise<Outcome> => work.then((value) => ({ value }), failed);

async function fetchWhitelist(url: string): Promise<Uint8Array | string> {
  try {
    const response = await kernel.page.fetch(url);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : `status ${response.status}`;
  } catch (error) {
    return describeError(error).message;
  }
}

/** Go cannot wait, so it names each whitelist that it lacks and is then asked again. */
async function configure(): Promise<unknown> {
  const files = kernel.config.files as Map<string, unknown>;
  for (;;) {
    const { wanted, warnings } = service('configure', undefined, undefined);
    if (!wanted) return warnings;
    files.set(wanted, await fetchWhitelist(wanted));
  }
}

async function start(page: Window, wasm: Wasm, config: Record<string, unknown>): Promise<unknown> {
  values[KERNEL] = Object.assign(kernel, { page, config });
  try {
    await startGo(wasm.bytes);
  } catch (error) {
    throw new Error(`${wasm.url} is not Domita's WebAssembly module: ${describeError(error).message}`);
  }
  const warnings = await configure();
  keepConfigured();
  return warnings;
}

const entry: Entry = {
  start: (page, wasm, config) => settled(start(page, wasm, config)),
  attach: (element, owner) => outcome(() => new Residence(kernel.page, element, owner)),
  service: (name, ...args) => outcome(() => service(name, undefined, undefined, ...args)),
  openWidget: (url) => settled(openWidget(kernel.page, url)),
  memory: memorySize,
};

// A rejection does not say whose it is, but the stack of an error does.
addEventListener('unhandledrejection', (event) => {
  const { guest: key, ...failure } = describeError(event.reason);
  const guest = guests.size === 1 && key === undefined ? [...guests.values()][0] : guests.get(key ?? 0);
  if (!guest) return;
  event.preventDefault();
  // A stack can be forged, so the guest's event gets a new error, never the reason itself.
  if (guest.service('window.rejection', guest.window, failure)) guest.residence.error(failure);
});

Object.assign(globalThis, { installInterface: install, domita: entry });
