/** Starts the private realm and the module side by side. */
import type { Entry, Wasm } from '../kernel/bridge/protocol.ts';
import { fetchFile } from './fetch-file.ts';
import { makeRealm, runKernel } from './realm.ts';

export interface Assets {
  frame: HTMLIFrameElement;
  entry: Entry;
  wasm: Wasm;
}

/** The module's bytes, and a name for them in errors. */
export interface Source {
  name: string;
  response: Response;
}

export interface Files {
  realm(): URL | undefined;
  wasm(): Promise<Source>;
}

/** Where the files are if the option assets is not given. Each entry of the package says. */
export const packaged = {} as Files;

export const EMBEDDED = "import 'domita/embedded', which needs no other file";

const TYPE = 'application/wasm';

export const asModule = (body: BodyInit | null): Response => new Response(body, { headers: { 'content-type': TYPE } });

export async function fetchModule(url: URL): Promise<Source> {
  const response = await fetchFile(url, TYPE, `, or ${EMBEDDED}`);
  // The browser compiles it only under exactly this type, and keeps compiled code only for the response as it came.
  return { name: url.href, response: response.headers.get('content-type') === TYPE ? response : asModule(response.body) };
}

function inFolder(assets: string | URL): Files {
  const folder = new URL(`${assets}`.replace(/([^/])$/, '$1/'), document.baseURI);
  return { realm: () => new URL('realm.html', folder), wasm: () => fetchModule(new URL('domita.wasm', folder)) };
}

/** The realm compiles it, since the page's own policy may forbid that. */
async function compile({ name, response }: Source, realm: Promise<{ window: typeof globalThis }>): Promise<Wasm> {
  const { WebAssembly } = (await realm).window;
  if (!WebAssembly) throw new Error('Domita cannot start: this browser has WebAssembly switched off');
  try {
    return { url: name, module: await WebAssembly.compileStreaming(response) };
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
