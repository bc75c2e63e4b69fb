/** Looks at how realm.html is served before a frame shows it, so that the browser has nothing to refuse. */
import { obstacle, type Policy, parsePolicies, quote } from './csp.ts';
import { fallback, fetchFile, redirected } from './fetch-file.ts';

const OWN_HEADER = `Serve that one file with "Content-Security-Policy: frame-ancestors 'self'" instead`;

/** True if a source of frame-ancestors may name this page. The browser has the last word. */
function mayAdmit(source: string): boolean {
  const host = source.replace(/^[a-z]+:(\/\/)?|[:/].*|\*/gi, '');
  return source === "'self'" || location.hostname.endsWith(host.toLowerCase());
}

/** What in a response's headers keeps the kernel from running in it, if anything. */
function faultOf(headers: Headers, policies: Policy[]): string | undefined {
  const ancestors = policies.map((policy) => policy.get('frame-ancestors')).filter((sources) => sources !== undefined);
  const refusing = ancestors.find((sources) => !sources.some(mayAdmit));
  const sandbox = policies.find((policy) => policy.has('sandbox'))?.get('sandbox');
  const sandboxed = sandbox && !(sandbox.includes('allow-scripts') && sandbox.includes('allow-same-origin'));
  const directive = refusing ? quote('frame-ancestors', refusing) : sandboxed ? quote('sandbox', sandbox) : obstacle(policies);
  if (directive) return `a Content-Security-Policy that has ${directive.replace(/ \(.*/, '')}. ${OWN_HEADER}`;
  if (ancestors.length === 0 && /deny/i.test(headers.get('x-frame-options') ?? '')) {
    return '"X-Frame-Options: DENY". Serve that one file with "X-Frame-Options: SAMEORIGIN" instead';
  }
  if (/^attachment/i.test(headers.get('content-disposition') ?? '')) {
    return '"Content-Disposition: attachment". Serve it with "Content-Disposition: inline" instead';
  }
  if (globalThis.crossOriginIsolated && !headers.has('cross-origin-embedder-policy')) {
    return 'fewer headers than the page. Serve it with "Cross-Origin-Embedder-Policy: require-corp"';
  }
  return undefined;
}

/** Returns the file's headers, or throws what must change. `mark` is a text that only this version's file has. */
export async function vetRealmFile(url: URL | undefined, mark: string): Promise<Headers> {
  if (url?.origin !== location.origin) {
    const fault = url ? `${url} must have the container's origin, ${location.origin}` : 'this bundle has no realm.html';
    throw new Error(`${fault}. Copy Domita's dist folder to your server, and call createRuntime({ assets: '/domita/' })`);
  }
  const response = await fetchFile(url, 'text/html');
  const text = await response.text();
  if (!text.includes(mark)) {
    if (response.redirected) throw redirected(url, response);
    if (!text.includes('<title>Domita</title>')) throw fallback(`${url} did not start`);
    throw new Error(`${url} did not start: it is of another version of Domita. Copy it again from the package's dist folder`);
  }
  const fault = faultOf(response.headers, parsePolicies(response.headers.get('content-security-policy')));
  if (fault) throw new Error(`${url} is served with ${fault}`);
  return response.headers;
}
