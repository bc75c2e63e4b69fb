/** Fetches, links and evaluates ES modules that Go has turned into functions. */

import type { Foreign } from '../bridge/real.ts';
import type { ModuleLink, ModuleLinks, Rewritten } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { scrub } from '../wrappers/scrub.ts';

type Getter = () => unknown;

const NO_LINKS: ModuleLinks = { requests: [], imports: [], reexports: [], stars: [] };

class Module {
  readonly url: string;
  readonly text: string;
  readonly rewritten: Rewritten;
  readonly plan: ModuleLinks;
  /** Has a getter for each import, once the module is linked. */
  readonly imports: object = Object.create(Object.create(null));
  requested: Module[] = [];
  evaluated: Promise<unknown> | undefined;
  /** Runs the body, once the module has declared its exports. */
  run: (() => Promise<void>) | undefined;
  own: Record<string, Getter> = Object.create(null);
  getNamespace: Getter = () => this.namespace;
  #namespace: object | undefined;

  constructor(url: string, text: string, rewritten: Rewritten) {
    this.url = url;
    this.text = text;
    this.rewritten = rewritten;
    this.plan = rewritten.links ?? NO_LINKS;
  }

  follow({ request, imported }: ModuleLink, seen = new Set<string>()): Getter | undefined {
    const source = this.requested[request] as Module;
    return imported === '*' ? source.getNamespace : source.find(imported, seen);
  }

  find(name: string, seen: Set<string>): Getter | undefined {
    if (Object.hasOwn(this.own, name)) return this.own[name];
    if (seen.has(`${name} ${this.url}`)) return undefined;
    seen.add(`${name} ${this.url}`);
    const link = this.plan.reexports.find((each) => each.name === name);
    if (link) return this.follow(link, seen);
    return name === 'default'
      ? undefined
      : this.plan.stars.map((star) => this.follow({ name, request: star, imported: name }, seen)).find(Boolean);
  }

  names(seen: Set<Module>): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const starred = this.plan.stars.flatMap((star) => (this.requested[star] as Module).names(seen));
    return [
      ...Object.keys(this.own),
      ...this.plan.reexports.map(({ name }) => name),
      ...starred.filter((name) => name !== 'default'),
    ];
  }

  get namespace(): object {
    if (!this.#namespace) {
      const namespace = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } });
      for (const name of [...new Set(this.names(new Set()))].sort()) {
        const get = this.find(name, new Set());
        Object.defineProperty(namespace, name, { get, enumerable: true });
      }
      this.#namespace = Object.preventExtensions(namespace) as object;
    }
    return this.#namespace;
  }
}

export class Modules {
  readonly #guest: Guest;
  readonly #byURL = new Map<string, Promise<Module>>();

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  #parse(url: string, text: string, type: string): Module {
    const guest = this.#guest;
    const module = new Module(url, text, go.rewrite(guest, type === 'json' ? '' : text, 'module', url, true));
    module.getNamespace = guest.realm.lend(module.getNamespace);
    if (type === 'json') {
      let value: unknown;
      module.own.default = guest.realm.lend(() => value);
      module.run = async () => {
        value = scrub(guest, JSON.parse(text));
      };
    }
    return module;
  }

  #get(specifier: string, base: string, type: string): Promise<Module> {
    const guest = this.#guest;
    const url = go.resolveModule(guest, specifier, base);
    if (!this.#byURL.has(url)) {
      this.#byURL.set(
        url,
        guest.loader.text(url, 'script', 'utf-8').then((source) => this.#parse(url, source, type)),
      );
    }
    return this.#byURL.get(url) as Promise<Module>;
  }

  async #fetchGraph(module: Module, graph: Set<Module>): Promise<void> {
    if (graph.has(module)) return;
    graph.add(module);
    module.requested = await Promise.all(
      module.plan.requests.map(({ specifier, type }) => this.#get(specifier, module.url, type)),
    );
    await Promise.all(module.requested.map((each) => this.#fetchGraph(each, graph)));
  }

  /** Runs a module's function until it awaits its gate. No promise of the guest's realm is involved, since it could be patched. */
  #instantiate(module: Module): void {
    const guest = this.#guest;
    const { url, text, rewritten } = module;
    const start = guest.scripts.evaluate(text, rewritten, url) as Foreign;
    const [released, ended] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const gate = {
      declare(getters: object): void {
        module.own = Object.assign(Object.create(null), getters);
      },
      // biome-ignore lint/suspicious/noThenProperty: the module awaits this
      then: (resume: () => void): void => void released.promise.then(() => void resume()),
      done: (): void => ended.resolve(),
      fail: ended.reject,
    };
    const lent = (methods: object): object => Object.create(null, guest.realm.lendAll(Object.getOwnPropertyDescriptors(methods)));
    const resolve = (specifier: unknown): string => go.resolveModule(guest, `${specifier}`, url);
    start(lent(gate), lent({ url, resolve }), module.imports);
    module.run = () => {
      released.resolve();
      return ended.promise;
    };
  }

  #link(module: Module): void {
    const { imports, reexports, requests } = module.plan;
    const missing = [...imports, ...reexports].find((link) => !module.follow(link));
    if (missing) {
      const from = requests[missing.request]?.specifier;
      throw new SyntaxError(`${module.url}: the module '${from}' does not provide an export named '${missing.imported}'`);
    }
    for (const link of imports) Reflect.defineProperty(module.imports, link.name, { get: module.follow(link) });
  }

  async #evaluate(module: Module, path: Module[]): Promise<unknown> {
    if (path.includes(module)) return undefined;
    module.evaluated ??= (async () => {
      for (const each of module.requested) await this.#evaluate(each, [...path, module]);
      if (this.#guest.running) await module.run?.();
    })();
    return module.evaluated;
  }

  /** Fetches and links a module, and returns the function that evaluates it. */
  async prepare(url: string, inline?: string, base = url, type = ''): Promise<() => Promise<Module>> {
    const module = inline === undefined ? await this.#get(url, base, type) : this.#parse(url, inline, '');
    const graph = new Set<Module>();
    await this.#fetchGraph(module, graph);
    for (const each of graph) if (!each.run) this.#instantiate(each);
    for (const each of graph) this.#link(each);
    return async () => {
      await this.#evaluate(module, []);
      return module;
    };
  }

  import(specifier: unknown, base: string, options: ImportCallOptions | undefined): Promise<unknown> {
    const evaluate = async (): Promise<Module> =>
      (await this.prepare(`${specifier}`, undefined, base, `${options?.with?.type ?? ''}`))();
    return this.#guest.follow(evaluate(), (module) => (module as Module).namespace);
  }
}
