/** Waits for what a page loads, and runs its scripts at the moments that Go chooses. */

import { describeError } from '../bridge/errors.ts';
import type * as seam from '../bridge/seam.gen.ts';
import type { ResourceKind, ScriptPlan } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { encodeQuery } from './encoders.ts';
import { nextTask } from './timers.ts';
import { RealWorker } from './worker.ts';

type Runner = () => unknown;

export class Loader implements seam.Loader {
  readonly #guest: Guest;
  /** What delays the load event, and the part of it that also delays scripts. */
  readonly #pending = new Set<Promise<unknown>>();
  readonly #styles = new Set<Promise<unknown>>();
  readonly #early = new Map<string, Promise<string>>();
  readonly #deferred: Promise<Runner>[] = [];
  #inOrder: Promise<unknown> = Promise.resolve();
  currentScript: Element | null = null;
  readonly encodeQuery = encodeQuery;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  #track(work: Promise<unknown>, set = this.#pending): void {
    const done = (): boolean => set.delete(tracked);
    const tracked: Promise<unknown> = work.then(done, done);
    set.add(tracked);
  }

  /** Fetches a script or a style sheet. It rejects with an error that names the URL. */
  async text(url: string, kind: ResourceKind, charset: string): Promise<string> {
    const guest = this.#guest;
    try {
      const fetched = await guest.network.read(go.requestResource(guest, url, kind));
      return kind === 'style' ? go.decodeSheet(guest, fetched, url) : go.decodeResource(guest, fetched, kind, charset);
    } catch (error) {
      throw new TypeError(`${url} failed to load: ${describeError(error).message}`);
    }
  }

  /** Fetches a style sheet, and gives Go its text or null. */
  style(url: string, arrived: (text: string | null) => void): void {
    const failed = (error: unknown): null => this.#failed(error, url);
    this.#track(this.text(url, 'style', '').catch(failed).then(arrived), this.#styles);
  }

  #failed(error: unknown, filename: string): null {
    if (this.#guest.alive) this.#guest.attachment.error({ ...describeError(error), filename });
    return null;
  }

  newWorker(): RealWorker {
    return new RealWorker(this.#guest);
  }

  /** Starts fetching a script before the parser gets to it. */
  preload(url: string, charset: string): void {
    const text = this.text(url, 'script', charset);
    text.catch(() => {});
    this.#early.set(url, text);
  }

  #runClassic(plan: ScriptPlan, source: string): void {
    const guest = this.#guest;
    const outer = this.currentScript;
    this.currentScript = plan.element ?? null;
    try {
      if (guest.running) guest.scripts.run('\n'.repeat(plan.line ?? 0) + source, 'script', plan.url, plan.url);
    } catch (error) {
      guest.uncaught(error, plan.url);
    } finally {
      this.currentScript = outer;
    }
  }

  /** Fetches what a script needs, and returns the function that runs it. */
  async #prepare(plan: ScriptPlan): Promise<Runner> {
    const guest = this.#guest;
    const { url, source } = plan;
    const fire = (type: string): unknown => guest.alive && go.fireEvent(guest, plan.element as Element, type);
    try {
      let run: Runner;
      if (plan.module) {
        const evaluate = await guest.scripts.modules.prepare(url, source && '\n'.repeat(plan.line ?? 0) + source);
        // A module that awaits holds nothing up, but one that does not has run by the next task.
        run = () => Promise.race([evaluate().catch((error) => guest.uncaught(error, url)), nextTask()]);
      } else {
        const text = source ?? (await (this.#early.get(url) ?? this.text(url, 'script', plan.charset)));
        this.#early.delete(url);
        run = () => this.#runClassic(plan, text);
      }
      return async () => {
        // A page's own scripts are no more one stretch here than they are for a parser.
        if (plan.when !== 'soon' && plan.when !== 'in order') guest.stopwatch?.restart();
        await run();
        if (source === undefined) fire('load');
      };
    } catch (error) {
      return () => this.#failed(error, url) ?? fire('error');
    }
  }

  /** Runs a script that the guest has inserted, or one that does not hold up the parser. */
  start(plan: ScriptPlan): void {
    if (plan.when === 'now') this.#runClassic(plan, plan.source as string);
    else if (plan.when === 'deferred') this.#deferred.push(this.#prepare(plan));
    else {
      const prepared = this.#prepare(plan);
      const run = async (): Promise<unknown> => (await prepared)();
      if (plan.when === 'in order') this.#inOrder = this.#inOrder.then(run, run);
      this.#track(plan.when === 'soon' ? run() : this.#inOrder);
    }
  }

  async #settle(set: Set<Promise<unknown>>): Promise<void> {
    this.#guest.flushStyles();
    while (set.size > 0) await Promise.all(set);
  }

  /** Moves parsed nodes into the page, stopping at each script and custom element as a parser would. */
  async #graft(parent: Node, children: Node[], holders: Set<unknown>): Promise<void> {
    const guest = this.#guest;
    for (const child of children) {
      const root = (child as Element).shadowRoot as ShadowRoot;
      const shaded = holders.has(root) && takeChildren(root);
      const inner = (holders.has(child) || guest.reactions?.awaits(child)) && takeChildren(child as Element);
      const plan = go.appendParsed(guest, parent, child);
      guest.reactions?.run();
      if (shaded) await this.#graft(root, shaded, holders);
      if (inner) await this.#graft(child, inner, holders);
      else if (plan?.when === 'now') {
        const run = await this.#prepare(plan);
        await this.#settle(this.#styles);
        await run();
      } else if (plan) this.start(plan);
    }
  }

  /** Waits until Go has no image left to wait for. One that a script changes may end with no event, so it is asked at intervals too. */
  async #images(all: Element[]): Promise<void> {
    const guest = this.#guest;
    for (let left = all; guest.alive; ) {
      left = go.awaitedImages(guest, left);
      const signal = AbortSignal.timeout(RECHECK);
      const ends = left.map((image) => first(image, ['load', 'error'], signal));
      if (ends.length === 0) return;
      await Promise.race([Promise.all(ends), first(signal, ['abort'])]);
    }
  }

  /** Shows a page that Go has parsed, and resolves after its load event. */
  async show(parsed: Document): Promise<void> {
    const guest = this.#guest;
    const { head, body, scripts } = go.beginPage(guest, parsed);
    const holders = holdersOf(scripts);
    await this.#graft(head, [...parsed.head.childNodes], holders);
    await this.#graft(body, [...parsed.body.childNodes], holders);
    go.endParsing(guest);
    await this.#settle(this.#styles);
    for (const prepared of this.#deferred.splice(0)) await (await prepared)();
    this.#track(this.#images([...go.announceContent(guest)] as Element[]));
    await nextTask();
    do {
      await this.#settle(this.#pending);
      await this.#settle(this.#styles);
    } while (this.#pending.size > 0);
    go.completePage(guest);
    guest.flushLayout();
  }
}

const RECHECK = 250;

/** All that is around some nodes, through shadow roots. */
function holdersOf(nodes: Node[]): Set<Node> {
  const holders = new Set(nodes.map((node) => node.parentNode as Node));
  for (const holder of holders) holders.add(holder.parentNode ?? (holder as ShadowRoot).host ?? holder);
  return holders;
}

function takeChildren(parent: ParentNode): Node[] {
  const children = [...parent.childNodes];
  parent.replaceChildren();
  return children;
}

function first(target: EventTarget, types: string[], signal?: AbortSignal): Promise<unknown> {
  return new Promise((done) => {
    for (const type of types) target.addEventListener(type, done, { signal });
  });
}
