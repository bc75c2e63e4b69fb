/** Fetches and rewrites what a worker asks for, under the guest's policy. */

import { type Answer, type Failed, type Files, type Kind, keyOf, type Script } from '../../worker/protocol.ts';
import { describeError } from '../bridge/errors.ts';
import * as go from '../bridge/services.gen.ts';
import { Source } from '../bridge/sources.ts';
import type { Guest } from '../guests/guest.ts';

/** A call whose arguments are all plain strings, and one of those. */
const plainImport = /\bimportScripts\s*\(((?:\s*(?:"[^"\\\n]*"|'[^'\\\n]*'|`[^`\\\n$]*`)\s*,?)+)\)/g;
const literal = /(["'`])(.*?)\1/g;
/** How webpack's runtime loads a chunk. It is given a list of promises, so it can be made to wait. */
const chunkImport = /(\.f\.i\s*=\s*(?:function\s*)?\(\s*[\w$]+\s*,\s*([\w$]+)\s*\)[\s\S]{0,400}?)\bimportScripts\(/;

export const failedWith = (error: unknown): Failed => ({ failed: describeError(error).message });

/** A relative URL would resolve against the container's address, and a refusal would then tell it. */
export const requestFor = (url: string, init?: RequestInit): Request => new Request(new URL(url), init);

export const answerOf = <Body>({ status, statusText, headers }: Response, body: Body): Answer<Body> => ({
  status,
  statusText,
  headers: [...headers],
  body,
});

export class WorkerFiles {
  /** What the worker can use without waiting. */
  readonly ready: Files = new Map();
  /** True once any script may want a file at once. */
  mayLack = false;
  readonly #guest: Guest;
  readonly #base: string;
  readonly #asked = new Map<string, Promise<void>>();

  constructor(guest: Guest, base: string) {
    this.#guest = guest;
    this.#base = base;
  }

  /** Gives a script, once those that it names in importScripts are ready. */
  async script(kind: Kind, url: string, given?: string): Promise<Script> {
    const guest = this.#guest;
    const fetched = given ?? (await guest.loader.text(url, 'script', 'utf-8'));
    if (kind === 'json') return { code: fetched, label: url };
    guest.requireRunning();
    const text = fetched.replace(chunkImport, '$1$$d___.importLater($2)(');
    this.mayLack ||= /importScripts|XMLHttpRequest/.test(text);
    const { edits, links, failure } = go.rewriteForWorker(text, kind === 'module' ? kind : 'script', url);
    const { code } = new Source(guest.key, url, text, edits);
    const calls = kind === 'module' ? [] : [...text.matchAll(plainImport)];
    const named = calls.flatMap(([, list = '']) =>
      [...list.matchAll(literal)].map(([, , name = '']) => URL.parse(name, this.#base)),
    );
    // One that has been asked for already may be waiting for this one.
    await Promise.all(named.map((each) => each && !this.#asked.has(keyOf('script', each.href)) && this.get('script', each.href)));
    return { code, label: code.slice(code.lastIndexOf('\n//# sourceURL=')).replace(/.*?=/s, ''), links, unreadable: failure };
  }

  async #bytes(url: string): Promise<Answer<ArrayBuffer>> {
    const response = await go.fetchForWorker(this.#guest, requestFor(url));
    return answerOf(response, await response.arrayBuffer());
  }

  /** Makes a file ready, or the reason why it failed. */
  get(kind: Kind, url: string, text?: string): Promise<void> {
    const key = keyOf(kind, url);
    if (!this.#asked.has(key)) {
      const file = Promise.withResolvers<void>();
      this.#asked.set(key, file.promise);
      const loading = kind === 'bytes' ? this.#bytes(url) : this.script(kind, url, text);
      void loading.catch(failedWith).then((loaded) => file.resolve(void this.ready.set(key, loaded)));
    }
    return this.#asked.get(key) as Promise<void>;
  }
}
