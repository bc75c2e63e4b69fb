/** Loads the private realm and the module, and names whichever is missing or mis-served. */
import type { Entry, Wasm } from '../kernel/bridge/protocol.ts';

export interface Assets {
  frame: HTMLIFrameElement;
  entry: Entry;
  wasm: Wasm;
}

async function fetchAsset(url: URL, type: string): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(url);
  } catch (cause) {
    throw new Error(`${url} failed to load: ${(cause as Error).message}`, { cause });
  }
  if (!response.ok) throw new Error(`${url} failed to load: status ${response.status}`);
  const served = response.headers.get('content-type');
  if (!served?.toLowerCase().startsWith(type)) throw new Error(`${url} is served as ${served}; serve it as ${type}`);
  return response;
}

/** Read at once: a body that waits for the realm stops arriving when its buffer is full. */
async function loadWasm(url: URL): Promise<Wasm> {
  const response = await fetchAsset(url, 'application/wasm');
  return { url: url.href, bytes: await response.arrayBuffer() };
}

async function loadRealm(frame: HTMLIFrameElement, url: URL): Promise<Entry> {
  if (url.origin !== location.origin) throw new Error(`${url} must have the container's origin, ${location.origin}`);
  // A frame that is served as a download never loads, so ask what went wrong if it is slow.
  let timer = 0;
  await new Promise((done, fail) => {
    timer = setTimeout(() => fetchAsset(url, 'text/html').catch(fail), 1500);
    Object.assign(frame, { src: url.href, hidden: true, title: 'Domita', onload: done });
    frame.style.setProperty('display', 'none', 'important');
    // Outside the body, it survives a container that replaces its content.
    document.documentElement.append(frame);
  }).finally(() => clearTimeout(timer));
  const entry = (frame.contentDocument?.defaultView as { domita?: Entry } | undefined)?.domita;
  if (typeof entry?.start === 'function') return entry;
  await fetchAsset(url, 'text/html');
  throw new Error(
    `${url} did not start: serve Domita's own file, allow it in a frame, and send no Content-Security-Policy with it`,
  );
}

export async function loadAssets(assets: string | URL | undefined): Promise<Assets> {
  const folder = assets === undefined ? undefined : new URL(`${assets}`.replace(/([^/])$/, '$1/'), document.baseURI);
  // Bundlers look for these two expressions as they stand.
  const realmURL = folder ? new URL('realm.html', folder) : new URL('./realm.html', import.meta.url);
  const wasmURL = folder ? new URL('domita.wasm', folder) : new URL('./domita.wasm', import.meta.url);
  const frame = document.createElement('iframe');
  try {
    const [wasm, entry] = await Promise.all([loadWasm(wasmURL), loadRealm(frame, realmURL)]);
    return { frame, entry, wasm };
  } catch (error) {
    frame.remove();
    throw error;
  }
}
