/** Starts the private realm and the module side by side. */
import type { Entry, Wasm } from '../kernel/bridge/protocol.ts';
import { fetchFile } from './fetch-file.ts';
import { makeRealm, runKernel } from './realm.ts';
import { Splitter } from './split.ts';

export interface Assets {
  frame: HTMLIFrameElement;
  entry: Entry;
  wasm: Wasm;
}

/** The module's bytes, and a name for them in errors. */
export interface Source {
  name: string;
  body: ReadableStream<Uint8Array>;
}

export interface Files {
  realm(): URL | undefined;
  wasm(): Promise<Source>;
}

/** Where the files are if the option assets is not given. Each entry of the package says. */
export const packaged = {} as Files;

export const EMBEDDED = "import 'domita/embedded', which needs no other file";

export async function fetchModule(url: URL): Promise<Source> {
  const response = await fetchFile(url, 'application/wasm', `, or ${EMBEDDED}`);
  return { name: url.href, body: response.body ?? new Blob().stream() };
}

function inFolder(assets: string | URL): Files {
  const folder = new URL(`${assets}`.replace(/([^/])$/, '$1/'), document.baseURI);
  return { realm: () => new URL('realm.html', folder), wasm: () => fetchModule(new URL('domita.wasm', folder)) };
}

/** The realm compiles it, since the page's own policy may forbid that. */
async function compile({ name, body }: Source, realm: Promise<{ window: typeof globalThis }>): Promise<Wasm> {
  const splitter = new Splitter();
  // With no bound on what waits, the download goes on while the realm is made.
  const code = body.pipeThrough(new TransformStream(splitter, undefined, { highWaterMark: Infinity }));
  const { WebAssembly } = (await realm).window;
  if (!WebAssembly) throw new Error('Domita cannot start: this browser has WebAssembly switched off');
  try {
    const module = await WebAssembly.compileStreaming(new Response(code, { headers: { 'content-type': 'application/wasm' } }));
    return { url: name, module, data: splitter.data };
  } catch (cause) {
    throw new Error(`${name} is not Domita's WebAssembly module: ${(cause as Error).message}`, { cause });
  }
}

export async function loadAssets(assets: string | URL | undefined): Promise<Assets> {
  const files = assets === undefined ? packaged : inFolder(assets);
  const source = files.wasm();
  const realm = makeRealm(files.realm);
  const [wasm, started] = await Promise.allSettled([
    source.then((arriving) => compile(arriving, realm)),
    realm.then((made) => ({ frame: made.frame, entry: runKernel(made) })),
  ]);
  if (wasm.status === 'fulfilled' && started.status === 'fulfilled') return { ...started.value, wasm: wasm.value };
  await realm.then(({ frame }) => frame.remove(), Object);
  throw wasm.status === 'rejected' ? wasm.reason : (started as PromiseRejectedResult).reason;
}
