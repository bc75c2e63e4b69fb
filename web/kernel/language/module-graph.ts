/** Links and evaluates ES modules that Go has turned into functions. Workers use it too, so it imports no code. */

import type { Lender } from '../bridge/exceptions.ts';
import type { Foreign } from '../bridge/real.ts';
import type { ModuleLink, ModuleLinks } from '../bridge/seam.gen.ts';

type Getter = () => unknown;

const NO_LINKS: ModuleLinks = { requests: [], imports: [], reexports: [], stars: [] };

/** The code of a module: the function that Go made of it, or the value of a JSON module. */
export type Code = { links: ModuleLinks | null | undefined; compile(): Foreign } | { json(): unknown };

export interface ModuleHost {
  lender: Lender;
  running(): boolean;
  resolve(specifier: string, base: string): string;
  load(url: string, type: string): Promise<Code>;
}

class Module {
  readonly url: string;
  readonly code: Code;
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

  constructor(url: string, code: Code) {
    this.url = url;
    this.code = code;
    this.plan = ('links' in code && code.links) || NO_LINKS;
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

export class ModuleGraph {
  readonly #host: ModuleHost;
  readonly #byURL = new Map<string, Promise<Module>>();

  constructor(host: ModuleHost) {
    this.#host = host;
  }

  #make(url: string, code: Code): Module {
    const { lender } = this.#host;
    const module = new Module(url, code);
    module.getNamespace = lender.lend(module.getNamespace);
    if ('json' in code) {
      let value: unknown;
      module.own.default = lender.lend(() => value);
      module.run = async () => {
        value = code.json();
      };
    }
    return module;
  }

  #get(specifier: string, base: string, type: string): Promise<Module> {
    const url = this.#host.resolve(specifier, base);
    if (!this.#byURL.has(url)) {
      this.#byURL.set(
        url,
        this.#host.load(url, type).then((code) => this.#make(url, code)),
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
    const host = this.#host;
    const { url, code } = module;
    const start = 'compile' in code && code.compile();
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
    const lent = (methods: object): object => Object.create(null, host.lender.lendAll(Object.getOwnPropertyDescriptors(methods)));
    const resolve = (specifier: unknown): string => host.resolve(`${specifier}`, url);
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
      if (this.#host.running()) await module.run?.();
    })();
    return module.evaluated;
  }

  /** Fetches and links a module, and returns the function that evaluates it. */
  async prepare(url: string, inline?: Code, base = url, type = ''): Promise<() => Promise<{ namespace: object }>> {
    const module = inline ? this.#make(url, inline) : await this.#get(url, base, type);
    const graph = new Set<Module>();
    await this.#fetchGraph(module, graph);
    for (const each of graph) if (!each.run) this.#instantiate(each);
    for (const each of graph) this.#link(each);
    return async () => {
      await this.#evaluate(module, []);
      return module;
    };
  }
}
