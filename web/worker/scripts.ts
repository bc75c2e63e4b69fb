/** Runs a worker's scripts and modules. Its policy lets it load none, so they are evaluated. */
import type { Foreign } from '../kernel/bridge/real.ts';
import { type Code, ModuleGraph } from '../kernel/language/module-graph.ts';
import { labels, locate } from './errors.ts';
import { type Kind, keyOf, type Script } from './protocol.ts';
import { absolute, ask, blobs, define, fileOf, need, scope, start, textOf, URL } from './relay.ts';

const evaluate = scope.eval;
/** What is to be done when the script that is running has ended. */
let afterwards: (() => void)[] = [];

function run(url: string, { code, label, unreadable }: Script): unknown {
  labels.set(label, url);
  const outer = afterwards;
  afterwards = [];
  try {
    if (unreadable?.tryAnyway === false) throw new SyntaxError(unreadable.why);
    return evaluate(code);
  } catch (error) {
    if (unreadable && error instanceof SyntaxError) locate(error, `${label}:${unreadable.line}:${unreadable.column}`);
    throw error;
  } finally {
    for (const step of afterwards) step();
    afterwards = outer;
  }
}

/** Makes a name that an eval would keep to itself a global, and gives the value that a var starts with. */
function share(name: string, get: () => unknown, set: (value: unknown) => void, lexical: boolean): unknown {
  if (!(name in scope)) Object.defineProperty(scope, name, { get, set, enumerable: !lexical, configurable: true });
  else if (!lexical) {
    afterwards.push(() => Reflect.set(scope, name, get()));
    return scope[name];
  }
  return undefined;
}

export function importScripts(...references: unknown[]): void {
  if (start.module) throw new TypeError('a module worker has no importScripts');
  const urls = references.map(absolute);
  need(
    'script',
    urls.filter((url) => !blobs.has(url)),
  );
  for (const url of urls) {
    const text = textOf(url);
    run(url, text === undefined ? fileOf('script', url) : { code: text, label: url });
  }
}

const load = (kind: Kind, url: string): Promise<Script> =>
  ask({ op: 'load', kind, url, text: url === start.url ? undefined : textOf(url) });

/** For a bundler's runtime, which can wait for a chunk. */
const importLater = (promises: Promise<unknown>[]) => (reference: unknown) => {
  const url = absolute(reference);
  promises.push(load('script', url).then((script) => run(url, script)));
};

export const modules = new ModuleGraph({
  lender: { lend: (method) => method, lendAll: (properties) => properties },
  running: () => true,
  resolve(specifier, base) {
    const url = /^\.{0,2}\//.test(specifier) ? URL.parse(specifier, base) : URL.parse(specifier);
    if (!url) throw new TypeError(`the module "${specifier}" must be a URL, or start with /, ./ or ../`);
    return url.href;
  },
  async load(url, type): Promise<Code> {
    const kind = type === 'json' ? type : 'module';
    const script: Script = start.files.has(keyOf(kind, url)) ? fileOf(kind, url) : await load(kind, url);
    return kind === 'json' ? { json: () => JSON.parse(script.code) } : { links: script.links, compile: () => run(url, script) };
  },
});

async function importModule(base: string, specifier: unknown, options: Foreign): Promise<object> {
  const evaluateModule = await modules.prepare(`${specifier}`, undefined, base, options?.with?.type);
  return (await evaluateModule()).namespace;
}

export const installHelper = (): void => define(scope, { $d___: { import: importModule, share, importLater } });
