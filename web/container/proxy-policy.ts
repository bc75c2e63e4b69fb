import type { URLPolicy } from './options.ts';
import { proxyFolders } from './proxy-folders.ts';

/**
 * Makes the URL policy that sends a guest's resources and forms through
 * `domita proxy` at base. Links and data: URLs need no proxy and pass as they are.
 */
export function proxyPolicy(base: string | URL): URLPolicy {
  const folder = new URL(`${base}`.replace(/\/?$/, '/'), document.baseURI);
  const policy: URLPolicy = (url, use) => {
    if (use?.kind === 'link' || url.startsWith('data:')) return url;
    if (!/^https?:/.test(url)) return null;
    const [address = '', ...fragment] = url.split('#');
    const route = use?.kind === 'form' && use.method !== 'GET' ? 'submit' : 'fetch';
    return [`${folder}${route}?url=${encodeURIComponent(address)}`, ...fragment].join('#');
  };
  proxyFolders.set(policy, folder);
  return policy;
}
