/** The script of the private realm. */
import './language/lockdown.ts';
import 'go-wasm-exec';
import { describeError } from './bridge/errors.ts';
import { fixHandles } from './bridge/imports.ts';
import { memorySize, onRestart, startGo } from './bridge/module.ts';
import { failed, outcome } from './bridge/outcome.ts';
import type { Config, Entry, Outcome, Wasm } from './bridge/protocol.ts';
import type { Installer } from './bridge/seam.gen.ts';
import * as go from './bridge/services.gen.ts';
import { Attachment } from './guests/attachment.ts';
import { makeKernel } from './guests/for-go.ts';
import { guests } from './guests/guest.ts';
import { watchStrays } from './guests/strays.ts';
import { openWidget } from './loading/widget.ts';
import { clearStorage, sweepTransient } from './storage/clearing.ts';
import { installInterface } from './wrappers/interface.ts';

/** The container's window. */
let page: Window;

const settled = (work: Promise<unknown>): Promise<Outcome> => work.then((value) => ({ value }), failed);

async function fetchWhitelist(url: string): Promise<Uint8Array | string> {
  try {
    const response = await page.fetch(url);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : `status ${response.status}`;
  } catch (error) {
    return describeError(error).message;
  }
}

/** Go cannot wait, so it names each whitelist that it lacks and is then asked again. */
async function configure({ whitelists }: Config): Promise<string[]> {
  for (;;) {
    const { wanted, warnings } = go.configure();
    if (!wanted) return warnings;
    whitelists.set(wanted, await fetchWhitelist(wanted));
  }
}

async function start(container: Window, wasm: Wasm, config: Config): Promise<unknown> {
  page = container;
  fixHandles(makeKernel(config), page);
  try {
    await startGo(wasm);
  } catch (error) {
    throw new Error(`${wasm.url} is not Domita's WebAssembly module, or is of another version: ${describeError(error).message}`);
  }
  const warnings = await configure(config);
  onRestart.configure = go.configure;
  onRestart.report = go.reportRestart;
  // The browser may block storage.
  sweepTransient().catch(() => {});
  return warnings;
}

const entry: Entry = {
  start: (container, wasm, config) => settled(start(container, wasm, config)),
  attach: (element, owner) => outcome(() => new Attachment(page, element, owner)),
  choices: (id) => outcome(() => go.listChoices(id)),
  revoke: (id, rule) => outcome(() => go.revokeChoice(id, rule)),
  clearStorage: (id) => settled(clearStorage(id, guests.values())),
  openWidget: (url) => settled(openWidget(page, url)),
  memory: memorySize,
};

watchStrays();
Object.assign(globalThis, { installInterface } satisfies Record<Installer, unknown>, { domita: entry });
