/**
 * A framework gives `<domita-frame>` new options each time it renders, with new functions in them.
 * A guest calls the latest functions, and so need start again only if something else has changed.
 */
import type { GuestOptions, URLPolicy } from './options.ts';
import { proxyFolders } from './proxy-folders.ts';

type Fields = Record<string, unknown>;

/** Equal for options that differ only in their functions. */
export const outline = (options: GuestOptions): string =>
  JSON.stringify(options, (_, value) => (typeof value === 'function' ? ['function', proxyFolders.get(value)] : value));

function forward(holder: () => Fields | undefined, name: string): unknown {
  const first = holder()?.[name];
  if (typeof first !== 'function') return first;
  return (...args: unknown[]) => {
    const [self, latest] = [holder(), holder()?.[name]];
    return typeof latest === 'function' ? latest.apply(self, args) : undefined;
  };
}

const mapped = (object: object, change: (name: string, value: Fields) => unknown): Fields =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(name, value)]));

export function live(latest: () => GuestOptions): GuestOptions {
  const { api, urlPolicy } = latest();
  const options = mapped(latest(), (name) => forward(latest as () => Fields, name));
  const proxy = typeof urlPolicy === 'function' && proxyFolders.get(urlPolicy);
  if (proxy) proxyFolders.set(options.urlPolicy as URLPolicy, proxy);
  options.api &&= mapped(api as object, (object, members) =>
    mapped(members, (name, member) => {
      const call = forward(() => latest().api?.[object]?.[name] as Fields | undefined, 'call');
      return typeof member === 'object' ? { params: member?.params, call } : member;
    }),
  );
  return options;
}
