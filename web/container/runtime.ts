import { namesKept } from './advice.ts';
import { loadAssets } from './assets.ts';
import { attach, type Tenants, tenantOf } from './guest.ts';
import type { Runtime, RuntimeOptions, Widget } from './options.ts';
import { unwrap } from './outcome.ts';

/** Gives each whitelist a location. One that is an object becomes a file beside the container's page. */
function locate(whitelists: RuntimeOptions['whitelists'], files: Map<string, unknown>): Record<string, string> {
  const locations: Record<string, string> = {};
  for (const [name, list] of Object.entries(whitelists ?? {})) {
    if (list == null) continue;
    const inline = typeof list !== 'string' && !(list instanceof URL);
    locations[name] = new URL(inline ? `#whitelists.${name}` : list, document.baseURI).href;
    if (inline) files.set(locations[name], { text: JSON.stringify(list) });
  }
  return locations;
}

/** Starts the private realm and the Go module. One runtime serves any number of guests. */
export async function createRuntime(options: RuntimeOptions = {}): Promise<Runtime> {
  const { assets, prompt, chooseDomain, whitelists, ...rest } = options;
  const files = new Map<string, unknown>();
  const json = JSON.stringify({ ...namesKept(rest), whitelists: locate(whitelists, files) });
  const { frame, entry, wasm } = await loadAssets(assets);
  try {
    for (const warning of unwrap<string[]>(await entry.start(window, wasm, { options: json, whitelists: files })))
      console.warn(warning);
  } catch (error) {
    frame.remove();
    throw error;
  }
  const tenants: Tenants = new Map();
  // The domains as Go has checked them, whatever becomes of the options.
  const { trustDomains } = JSON.parse(json) as RuntimeOptions;
  const requireFrame = (): void => {
    if (!frame.isConnected) throw new Error("the runtime is disposed, or its frame was taken out of the container's page");
  };
  return {
    attach(element, guestOptions = {}) {
      requireFrame();
      return attach(entry, tenants, { prompt, chooseDomain, trustDomains }, element, guestOptions);
    },
    channel: (from, to, name = 'channel') => unwrap(tenantOf(tenants, from).connect(tenantOf(tenants, to), name)),
    openWidget: async (url) => Object.freeze(unwrap<Widget>(await entry.openWidget(`${url}`))),
    choices: (id) => structuredClone(unwrap(entry.choices(id))),
    revoke: (id, rule) => void unwrap(entry.revoke(id, rule)),
    async clearStorage(id) {
      if (typeof id !== 'string' || !id) throw new TypeError("clearStorage needs a guest's id");
      requireFrame();
      unwrap(await entry.clearStorage(id));
    },
    memory: () => entry.memory(),
    dispose(): void {
      for (const guest of [...tenants.keys()]) guest.dispose();
      frame.remove();
    },
  };
}
