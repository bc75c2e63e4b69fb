/** Fetches, links and evaluates ES modules that Go has turned into functions. */

import { tameError } from '../bridge/errors.ts';
import type { ModuleLink, RewrittenModule } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';

type Getter = () => unknown;

type Start = (declare: (getters: Record<string, Getter>) => void, meta: object) => AsyncGenerator;

class Module {
  readonly url: string;
  readonly plan: RewrittenModule;
  requested: Module[] = [];
  evaluated: Promise<unknown> | undefined;
  body: AsyncGenerator | undefined;
  own: Record<string, Getter> = Object.create(null);
  #namespace: object | undefined;

  constructor(url: string, plan: RewrittenModule) {
    this.url = url;
    this.plan = plan;
  }

  follow({ request, imported }: ModuleLink, seen = new Set<string>()): Getter | undefined {
    const source = this.requested[request] as Module;
    return imported === '*' ? () => source.namespace : source.find(imported, seen);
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
        Object.defineProperty(namespace, name, { get: this.find(name, new Set()), enumerable: true });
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

  #parse(url: string, source: string, type: string): Module {
    return new Module(url, go.rewriteModule(this.#guest, source, url, type));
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

  /** Runs a module's function up to its first yield, which declares its exports and nothing more. */
  #instantiate(module: Module): void {
    const guest = this.#guest;
    const imports = Object.create(null);
    for (const link of module.plan.imports) {
      let getter: Getter | undefined;
      const get = (): unknown => {
        getter ??= module.follow(link);
        return getter?.();
      };
      Object.defineProperty(imports, link.name, { get });
    }
    const resolve = (specifier: unknown): string => go.resolveModule(guest, `${specifier}`, module.url);
    const start = guest.scripts.evaluate(module.plan.code, module.url, true, imports) as Start;
    const declare = (getters: Record<string, Getter>): void => {
      module.own = getters;
    };
    module.body = start(declare, { __proto__: null, url: module.url, resolve });
    void module.body?.next();
  }

  async #evaluate(module: Module, path: Module[]): Promise<unknown> {
    if (path.includes(module)) return undefined;
    module.evaluated ??= (async () => {
      for (const each of module.requested) await this.#evaluate(each, [...path, module]);
      if (this.#guest.alive) await module.body?.next();
    })();
    return module.evaluated;
  }

  /** Fetches and links a module, and returns the function that evaluates it. */
  async prepare(url: string, inline?: string, base = url, type = ''): Promise<() => Promise<object>> {
    const module = inline === undefined ? await this.#get(url, base, type) : this.#parse(url, inline, '');
    const graph = new Set<Module>();
    await this.#fetchGraph(module, graph);
    for (const each of graph) if (!each.body) this.#instantiate(each);
    for (const each of graph) {
      const missing = [...each.plan.imports, ...each.plan.reexports].find((link) => !each.follow(link));
      if (!missing) continue;
      const from = each.plan.requests[missing.request]?.specifier;
      throw new SyntaxError(`${each.url}: the module '${from}' does not provide an export named '${missing.imported}'`);
    }
    return async () => {
      await this.#evaluate(module, []);
      return module.namespace;
    };
  }

  async import(specifier: unknown, base: string, options: ImportCallOptions | undefined): Promise<object> {
    try {
      return await (await this.prepare(`${specifier}`, undefined, base, `${options?.with?.type ?? ''}`))();
    } catch (error) {
      throw tameError(error);
    }
  }
}
