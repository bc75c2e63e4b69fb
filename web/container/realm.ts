/**
 * Makes the private realm: a frame whose only content is the realm's own policy, in which the kernel is then run.
 *
 * A frame that is given its text inherits the page's policy as well, and one that shows
 * realm.html does not. So the file comes first wherever the page's policy may be in the way.
 */
import type { Entry } from '../kernel/bridge/protocol.ts';
import {
  comforts,
  framing,
  hasHeaderPolicy,
  inlineScript,
  lack,
  metaPolicies,
  obstacle,
  type Policy,
  parsePolicies,
  watchingPolicies,
} from './csp.ts';
import { vetRealmFile } from './realm-file.ts';

/** The build supplies the kernel's source, its hash, and the text of realm.html, whose policy admits that hash. Each use is a copy. */
declare const KERNEL: string;
declare const KERNEL_HASH: string;
declare const REALM_HTML: string;

export interface Realm {
  frame: HTMLIFrameElement;
  window: typeof globalThis;
  /** True if no policy is known or suspected to refuse the kernel as an inline script. */
  takesScripts: boolean;
  /** Names the policy that applies beside the realm's own. */
  otherPolicy: string;
}

/** Returns the frame's window if it shows the realm's page. */
async function show(frame: HTMLIFrameElement): Promise<typeof globalThis | undefined> {
  await new Promise((onload) => {
    Object.assign(frame, { hidden: true, title: 'Domita', onload });
    frame.style.setProperty('display', 'none', 'important');
    // Outside the body, it survives a container that replaces its content.
    document.documentElement.append(frame);
  });
  // The kernel runs nowhere but under its policy, whatever a service worker or a Trusted Types policy has put in the frame.
  const policy = frame.contentDocument?.querySelector('head > meta[http-equiv]')?.getAttribute('content');
  return policy?.includes(KERNEL_HASH) ? (frame.contentWindow as unknown as typeof globalThis) : undefined;
}

const PAGE_POLICY = "the page's Content-Security-Policy";

function refusedBy(policies: Policy[], cause?: unknown): Error {
  const directive = obstacle(policies);
  return new Error(directive ? `${PAGE_POLICY} has ${directive}` : `the page may not run code in a frame of its own (${cause})`);
}

/** `suspect` is true if the page has a policy that cannot be read. */
async function fromText(frame: HTMLIFrameElement, known: Policy[], suspect: boolean): Promise<Realm> {
  if (obstacle(known)) throw refusedBy(known);
  try {
    frame.srcdoc = REALM_HTML;
  } catch {
    throw refusedBy(parsePolicies('require-trusted-types-for'));
  }
  const window = await show(frame);
  if (!window) throw refusedBy([], 'a sandbox needs allow-same-origin');
  await watchingPolicies(window.document, async (refusal) => {
    try {
      window.eval('0');
    } catch (error) {
      throw refusedBy(await refusal(''), error);
    }
  });
  return { frame, window, takesScripts: !suspect && !lack(known, inlineScript), otherPolicy: PAGE_POLICY };
}

async function fromFile(frame: HTMLIFrameElement, url: URL | undefined): Promise<Realm> {
  const headers = await vetRealmFile(url, KERNEL_HASH);
  const header = headers.get('content-security-policy');
  return watchingPolicies(document, async (refusal) => {
    frame.src = `${url}`;
    const window = await show(frame);
    const otherPolicy = `the Content-Security-Policy header of ${url}`;
    if (window) return { frame, window, takesScripts: !lack(parsePolicies(header), inlineScript), otherPolicy };
    const directive = lack(await refusal('frame-src'), framing);
    if (directive) throw new Error(`${url} cannot be framed: ${PAGE_POLICY} has ${directive}`);
    const sent = /frame-ancestors[^;,]*/i.exec(header ?? '')?.[0] ?? `X-Frame-Options: ${headers.get('x-frame-options')}`;
    throw new Error(
      sent.endsWith('null')
        ? `${url} does not show in a frame. Serve it with the page's Cross-Origin-Embedder-Policy, if any, and keep it from a service worker's fallback`
        : `${url} is served with "${sent}", which refuses this page or one around it. Serve that one file without it`,
    );
  });
}

/** Gives the realm before the kernel has run in it. `file` finds realm.html. */
export async function makeRealm(file: () => URL | undefined): Promise<Realm> {
  const [known, suspect] = [metaPolicies(), hasHeaderPolicy()];
  const ways = Object.entries({
    text: (frame: HTMLIFrameElement) => fromText(frame, known, suspect),
    file: (frame: HTMLIFrameElement) => fromFile(frame, file()),
  });
  if (suspect || Object.values(comforts).some((need) => lack(known, need))) ways.reverse();
  const faults: Record<string, string> = {};
  for (const [name, way] of ways) {
    const frame = document.createElement('iframe');
    try {
      return await way(frame);
    } catch (error) {
      frame.remove();
      faults[name] = (error as Error).message;
    }
  }
  throw new Error(`Domita cannot start: ${faults.file}. It needs realm.html only because ${faults.text}.`);
}

/** A policy beside the realm's own may let it start, and refuse more later. The first refusal of each kind says what to change. */
function explainRefusals({ window, otherPolicy }: Realm): void {
  const told = new Set<string>();
  window.addEventListener('securitypolicyviolation', ({ originalPolicy, effectiveDirective, disposition }) => {
    if (disposition !== 'enforce' || originalPolicy.includes(KERNEL_HASH)) return;
    for (const [loss, need] of Object.entries(comforts)) {
      const directive = need[1] === effectiveDirective && lack(parsePolicies(originalPolicy), need);
      if (directive && !told.has(loss) && told.add(loss))
        console.warn(`Domita's guests lose ${loss}: ${otherPolicy} has ${directive}`);
    }
  });
}

export function runKernel(realm: Realm): Entry {
  const { window, takesScripts } = realm;
  const text = KERNEL;
  const entry = () => (window as { domita?: Entry }).domita;
  explainRefusals(realm);
  // A script is better: what a classic script of another origin evaluates is never told of its unhandled rejections.
  if (takesScripts) window.document.head.append(Object.assign(window.document.createElement('script'), { text }));
  if (!entry()) window.eval(text);
  return entry() as Entry;
}
