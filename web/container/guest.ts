/** The container's handle on one guest. */
import type { Entry, Outcome, Owner, Tenant } from '../kernel/bridge/protocol.ts';
import type { Needs } from '../kernel/bridge/seam.gen.ts';
import { logError, namesKept, withoutNeeds } from './advice.ts';
import type { APIFunction, Guest, GuestOptions, Persistence, RuntimeOptions, URLUse } from './options.ts';
import { toError, unwrap } from './outcome.ts';
import { builtInPrompt } from './prompt.ts';
import { proxyFolders } from './proxy-folders.ts';

/** The kernel's side of each guest that is not disposed. */
export type Tenants = Map<Guest, Tenant>;

export function tenantOf(tenants: Tenants, guest: Guest): Tenant {
  const tenant = tenants.get(guest);
  if (!tenant) throw new Error('the guest is disposed, or belongs to another runtime');
  return tenant;
}

function functionsOf(api: GuestOptions['api']): Map<string, APIFunction> {
  const functions = new Map<string, APIFunction>();
  for (const [object, members] of Object.entries(api ?? {})) {
    for (const [name, member] of Object.entries(members)) {
      if (typeof member?.call !== 'function' || typeof member === 'function') {
        throw new TypeError(`api.${object}.${name} must be an object with a call function`);
      }
      functions.set(`${object}.${name}`, member);
    }
  }
  return functions;
}

function makeOwner(options: GuestOptions, runtime: RuntimeOptions, self: () => Guest, ended: AbortSignal): Owner {
  const { urlPolicy: given, onViolation, onError, api, widget, baseURL, ...rest } = options;
  const urlPolicy = typeof given === 'function' ? given : undefined;
  const list = urlPolicy ? undefined : given;
  for (const [name, value] of Object.entries({ onViolation, onError })) {
    if (value != null && typeof value !== 'function') throw new TypeError(`the option ${name} must be a function`);
  }
  const functions = functionsOf(api);
  const params = Object.fromEntries([...functions].map(([name, { params }]) => [name, params ?? {}]));
  const trustDomain = options.trustDomain ?? (widget && runtime.chooseDomain?.(widget));
  const proxy = urlPolicy && proxyFolders.get(urlPolicy);
  const publicURLs = proxy ? [proxy].concat((options.publicURLs as URL[]) ?? []) : options.publicURLs;
  return {
    settings: {
      json: JSON.stringify({ ...namesKept(withoutNeeds(rest)), urlPolicy: list, trustDomain, baseURL, publicURLs, api: params }),
      hasPolicy: !!urlPolicy,
      widget,
    },
    urlPolicy(url, use) {
      const answer = urlPolicy?.(url, { ...use } as unknown as URLUse);
      return answer instanceof URL ? answer.href : answer;
    },
    violation: (rule, message, place) => (onViolation ? onViolation({ rule, message, ...place }) : console.warn(message)),
    error: (failure) => (onError ? onError(toError(failure)) : logError(options.id, toError(failure))),
    async prompt(rule, choices) {
      const given = runtime.trustDomains?.[trustDomain ?? '']?.rules[rule];
      const purpose = typeof given === 'object' && given.purpose;
      const request = { guest: self(), rule, choices: [...choices] as Persistence[], ...(purpose && { purpose }) };
      return runtime.prompt ? runtime.prompt(request) : builtInPrompt(request, ended);
    },
    async callAPI(name, json, files) {
      const revive = (_: string, value: { $upload?: { index: number; name: string } }): unknown => {
        const file = value?.$upload && files[value.$upload.index];
        return file ? new File([file], value.$upload?.name as string, { type: file.type }) : value;
      };
      return functions.get(name)?.call(JSON.parse(json, revive));
    },
  };
}

export function attach(entry: Entry, tenants: Tenants, runtime: RuntimeOptions, element: Element, options: GuestOptions): Guest {
  if (element?.nodeType !== Node.ELEMENT_NODE) throw new TypeError('attach needs an element to put the guest in');
  const ending = new AbortController();
  const tenant = unwrap<Tenant>(
    entry.attach(
      element,
      makeOwner(options, runtime, () => guest, ending.signal),
    ),
  );
  const load = (url: string | undefined, html: string | undefined): Promise<void> =>
    new Promise<Outcome>((resolve, reject) => {
      const message = `${url ?? 'the page'} failed to load: the guest was disposed before it had finished`;
      const ended = (): void => reject(new DOMException(message, 'AbortError'));
      const loading = tenantOf(tenants, guest).load(url, html);
      if (ending.signal.aborted) ended();
      ending.signal.addEventListener('abort', ended);
      void loading.then(resolve, reject).finally(() => ending.signal.removeEventListener('abort', ended));
    }).then(unwrap<void>);
  const guest: Guest = {
    id: options.id,
    root: tenant.root,
    run: (source, filename) => unwrap(tenantOf(tenants, guest).run(`${source}`, filename)),
    load: async (url) => load(url?.toString(), undefined),
    loadHTML: async (html) => load(undefined, `${html}`),
    send: (type, detail) => unwrap(tenantOf(tenants, guest).send(`${type}`, detail)),
    needs() {
      const { app, prefixes, rules, missing } = unwrap<Needs>(tenantOf(tenants, guest).needs());
      const allowed = Object.fromEntries([...rules].map((rule) => [rule, 'allow' as const]));
      return { profile: app ? 'app' : 'gadget', urlPolicy: [...prefixes], rules: allowed, missing: [...missing] };
    },
    dispose(): void {
      const leaving = tenants.get(guest);
      tenants.delete(guest);
      ending.abort();
      leaving?.dispose();
    },
  };
  tenants.set(guest, tenant);
  return guest;
}
