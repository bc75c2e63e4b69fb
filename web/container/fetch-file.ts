/** Fetches one of Domita's own files, and says why if it cannot be had. */
import { fetching, lack, type Policy, watchingPolicies } from './csp.ts';

const COPY = "Copy Domita's dist folder to your server and pass its URL as the option assets";

/** The browser gives one error for every cause, so this asks again in ways that tell them apart. */
async function whyNot(url: URL, refusing: Policy[]): Promise<string | undefined> {
  const foreign = url.origin !== location.origin;
  if (refusing.length > 0) {
    const directive = lack(refusing, fetching(foreign ? url.origin : "'self'"));
    return directive
      ? `the page's Content-Security-Policy has ${directive}`
      : "it redirects to where the page's connect-src forbids. Serve it with no redirect";
  }
  const attempt = (init: RequestInit) => fetch(url, { method: 'HEAD', ...init }).catch(() => undefined);
  if ((await attempt({ redirect: 'manual' }))?.type === 'opaqueredirect') {
    return 'it redirects to another origin. Serve it with no redirect';
  }
  if (foreign && (await attempt({ mode: 'no-cors' }))) {
    return `it has another origin, so serve it with "Access-Control-Allow-Origin: ${location.origin}"`;
  }
  return undefined;
}

/** `otherwise` is a further way out if the file is not there. */
export async function fetchFile(url: URL, type: string, otherwise = ''): Promise<Response> {
  const response = await watchingPolicies(document, (refusal) =>
    fetch(url).catch(async (cause) => {
      throw new Error(`${url} failed to load: ${(await whyNot(url, await refusal('connect-src'))) ?? cause.message}`, { cause });
    }),
  );
  const served = response.headers.get('content-type');
  const right = served?.toLowerCase().startsWith(type);
  if (response.ok && right) return response;
  if (response.redirected) throw redirected(url, response);
  if (!response.ok) throw new Error(`${url} failed to load: status ${response.status}. ${COPY}${otherwise}`);
  if (served?.startsWith('text/html')) throw fallback(`${url} is served as ${served}, not as ${type}`, otherwise);
  throw new Error(`${url} is served as ${served}; serve it with "Content-Type: ${type}"`);
}

export const redirected = (url: URL, response: Response): Error =>
  new Error(`${url} redirects to ${response.url}, which is not Domita's file. Serve it with no redirect`);

export const fallback = (symptom: string, otherwise = ''): Error =>
  new Error(`${symptom}: the server sends another page, as a single-page fallback does for a missing file. ${COPY}${otherwise}`);
