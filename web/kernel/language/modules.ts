/** The ES modules of a guest's page. */

import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { scrub } from '../wrappers/scrub.ts';
import { type Code, ModuleGraph } from './module-graph.ts';
import { rewrite } from './rewrites.ts';

export class Modules {
  readonly #guest: Guest;
  readonly #graph: ModuleGraph;

  constructor(guest: Guest) {
    this.#guest = guest;
    this.#graph = new ModuleGraph({
      lender: guest.realm,
      running: () => guest.running,
      resolve: (specifier, base) => go.resolveModule(guest, specifier, base),
      load: async (url, type) => this.#parse(url, await guest.loader.text(url, 'script', 'utf-8'), type),
    });
  }

  #parse(url: string, text: string, type: string): Code {
    const guest = this.#guest;
    if (type === 'json') return { json: () => scrub(guest, JSON.parse(text)) };
    const rewritten = rewrite(guest, text, 'module', url, true);
    return { links: rewritten.links, compile: () => guest.scripts.evaluate(text, rewritten, url) };
  }

  /** Fetches and links a module, and returns the function that evaluates it. */
  async prepare(url: string, inline?: string): Promise<() => Promise<unknown>> {
    return this.#graph.prepare(url, inline === undefined ? undefined : this.#parse(url, inline, ''));
  }

  import(specifier: unknown, base: string, options: ImportCallOptions | undefined): Promise<unknown> {
    const evaluate = async (): Promise<unknown> =>
      (await this.#graph.prepare(`${specifier}`, undefined, base, `${options?.with?.type ?? ''}`))();
    return this.#guest.follow(evaluate(), (module) => (module as { namespace: object }).namespace);
  }
}
