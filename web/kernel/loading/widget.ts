/** Fetches a widget and does its cryptography. Go judges the results. */
import type { Signed } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';

const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

async function verify({ key, signature, payload }: Signed): Promise<boolean> {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  try {
    const publicKey = await crypto.subtle.importKey('spki', fromBase64(key), algorithm, false, ['verify']);
    return await crypto.subtle.verify(algorithm, publicKey, fromBase64(signature), new TextEncoder().encode(payload));
  } catch {
    return false;
  }
}

/** A server with a single-page fallback answers for a missing file with its page. */
const isFallback = async (response: Response): Promise<boolean> =>
  response.ok && /^text\/html/i.test(response.headers.get('content-type') ?? '') && /^\s*</.test(await response.clone().text());

export async function openWidget(page: Window, url: string): Promise<unknown> {
  const { folder, manifest: manifestPath, init } = go.locateWidget(url);
  const get = async (path: string, optional = false): Promise<Blob | undefined> => {
    const address = go.widgetURL(folder, path);
    const response = await page.fetch(address, init);
    if (optional && (await isFallback(response))) return undefined;
    if (response.ok) return response.blob();
    if (optional && response.status === 404) return undefined;
    throw new Error(`${address} failed to load: status ${response.status}`);
  };
  const manifest = await (await get(manifestPath, true))?.text();
  const signed = go.readManifest(manifest);
  const files = await Promise.all(
    signed.paths.map(async (path) => {
      const blob = (await get(path)) as Blob;
      const bytes = new Uint8Array(await blob.arrayBuffer());
      return { path, blob, bytes, digest: manifest ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)) : null };
    }),
  );
  return go.openWidget(folder, manifest, await verify(signed), files);
}
