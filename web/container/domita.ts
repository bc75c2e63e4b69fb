/** The entry `domita`, whose other files lie beside it or where a bundler has put them. */
import { EMBEDDED, fetchModule, packaged } from './assets.ts';

export * from './api.ts';

/** Next.js gives a relative URL, and a classic script has no import.meta. */
function located(find: () => URL): URL {
  try {
    return new URL(`${find()}`, document.baseURI);
  } catch (cause) {
    throw new Error(`this bundle cannot find domita.wasm. Pass its folder as the option assets, or ${EMBEDDED}`, { cause });
  }
}

// Bundlers look for these two expressions as they stand.
packaged.realm = () => located(() => new URL('./realm.html', import.meta.url));
packaged.wasm = async () => fetchModule(located(() => new URL('./domita.wasm', import.meta.url)));
