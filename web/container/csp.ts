/** Reads Content Security Policies, to choose where the realm can run and to say what a policy lacks. */

/** The sources of each directive. */
export type Policy = Map<string, string[]>;

/** A header may hold several policies, and all of them apply. */
export const parsePolicies = (header: string | null): Policy[] =>
  (header ? header.split(',') : []).map((policy) => {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
    // The first of two directives of one name counts.
    return new Map(directives.reverse().map(([name = '', ...sources]) => [name.toLowerCase(), sources]));
  });

export const metaPolicies = (): Policy[] =>
  [...document.querySelectorAll('head meta[http-equiv="content-security-policy" i]')].flatMap((meta) =>
    parsePolicies(meta.getAttribute('content')),
  );

/** No script can read a header's policy without breaking it. But the browser hides nonces only under one. */
export function hasHeaderPolicy(): boolean {
  const probe = document.createElement('meta');
  probe.setAttribute('nonce', 'a');
  document.documentElement.appendChild(probe).remove();
  return !probe.getAttribute('nonce');
}

/** A source that something needs, and the directives that can decide on it, the most specific first. */
export type Need = readonly [source: string, ...directives: string[]];

export const evaluation: Need = ["'unsafe-eval'", 'script-src', 'default-src'];
export const inlineScript: Need = ["'unsafe-inline'", 'script-src-elem', 'script-src', 'default-src'];
export const fetching = (origin: string): Need => [origin, 'connect-src', 'default-src'];
export const framing: Need = ["'self'", 'frame-src', 'child-src', 'default-src'];

/** What the realm can start without, by what guests then lose. */
export const comforts: Record<string, Need> = {
  'style attributes in markup': ["'unsafe-inline'", 'style-src-attr', 'style-src', 'default-src'],
  'media from blobs, and other reads of them': fetching('blob:'),
  workers: ['data:', 'worker-src', 'child-src', 'script-src', 'default-src'],
};

const isNonceOrHash = (source: string): boolean => /^'(nonce-|sha\d)/i.test(source);
export const quote = (name: string, sources: string[] = []): string => `"${[name, ...sources].join(' ')}"`;

/** If a policy refuses something, quotes the directive and gives the one that would not. */
export function lack(policies: Policy[], [source, ...directives]: Need): string | undefined {
  for (const policy of policies) {
    const name = directives.find((each) => policy.has(each));
    if (!name) continue;
    const sources = policy.get(name) as string[];
    // Beside a nonce or a hash, 'unsafe-inline' means nothing.
    const voided = source === "'unsafe-inline'" && sources.some(isNonceOrHash);
    if (!voided && sources.some((each) => each.toLowerCase() === source)) continue;
    // The mend widens no more than it must: a directive that also decides on other things stays as it is.
    const [own] = directives as [string];
    const kept = sources.filter((each) => each !== "'none'" && !(voided && (isNonceOrHash(each) || each === source)));
    return `${quote(name, sources)} (${name === own ? 'make that' : 'add'} ${quote(own, [...kept, source])})`;
  }
  return undefined;
}

/** What in some policies keeps the kernel from running, if anything. */
export const obstacle = (policies: Policy[]): string | undefined =>
  policies.some((policy) => policy.has('require-trusted-types-for'))
    ? `"require-trusted-types-for 'script'"`
    : lack(policies, evaluation);

/** Runs a task that a policy of a document may refuse. `refusal` then gives that policy, which the browser tells a moment later. */
export async function watchingPolicies<T>(
  target: Document,
  task: (refusal: (directive: string) => Promise<Policy[]>) => Promise<T>,
): Promise<T> {
  const heard: SecurityPolicyViolationEvent[] = [];
  const hear = (event: SecurityPolicyViolationEvent): unknown => event.disposition === 'enforce' && heard.push(event);
  target.addEventListener('securitypolicyviolation', hear);
  try {
    return await task(async (directive) => {
      const find = () => heard.find(({ effectiveDirective }) => effectiveDirective.startsWith(directive));
      for (let tries = 0; tries < 10 && !find(); tries++) await new Promise((done) => setTimeout(done, 20));
      return parsePolicies(find()?.originalPolicy ?? null);
    });
  } finally {
    target.removeEventListener('securitypolicyviolation', hear);
  }
}
