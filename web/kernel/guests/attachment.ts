/** What lasts from attach to dispose, while the guest's pages come and go. */

import { describeError, makeError, tameError } from '../bridge/errors.ts';
import { outcome } from '../bridge/outcome.ts';
import type { Failure, Outcome, Owner, Tenant } from '../bridge/protocol.ts';
import { isObject } from '../bridge/real.ts';
import type * as seam from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { Databases } from '../storage/databases.ts';
import { furnishGlobal } from '../wrappers/global.ts';
import { scrub } from '../wrappers/scrub.ts';
import { installAPI } from './api.ts';
import { Guest } from './guest.ts';
import { Permissions } from './permissions.ts';

export class Attachment implements Tenant, seam.Attachment {
  readonly owner: Owner;
  readonly page: Window;
  readonly root: ShadowRoot;
  readonly app: boolean;
  readonly timeLimit: number;
  readonly permissions = new Permissions(this);
  readonly databases: Databases = new Databases(this);
  /** The container's own additions to each page's global object. */
  readonly #given = new Map<string, object>();
  guest!: Guest;
  readonly #box: Element;
  #shown = false;
  #visits = 0;

  constructor(page: Window, element: Element, owner: Owner) {
    this.page = page;
    this.owner = owner;
    ({ root: this.root, box: this.#box, app: this.app, timeLimit: this.timeLimit } = go.attach(element, this, owner.settings));
    try {
      this.#beginPage();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  #beginPage(): void {
    const guest = new Guest(this, this.root);
    this.guest = guest;
    const { rules, absent, api } = go.beginGuest(guest);
    guest.rules = new Set(rules);
    guest.absent = new Set(absent);
    furnishGlobal(guest);
    guest.scripts.install();
    installAPI(guest, api);
    for (const [name, real] of this.#given) this.give(name, real);
    guest.realm.furnished?.();
  }

  give(name: string, real: object): void {
    this.#given.set(name, real);
    Object.defineProperty(this.guest.global, name, { value: scrub(this.guest, real), writable: true, configurable: true });
  }

  #tell(report: () => void): void {
    try {
      report();
    } catch (error) {
      queueMicrotask(() => this.page.reportError(error));
    }
  }

  violation(...report: Parameters<Owner['violation']>): void {
    this.#tell(() => this.owner.violation(...report));
  }

  error(failure: Failure): void {
    this.#tell(() => this.owner.error(failure));
  }

  ask(rule: string): Promise<boolean> {
    return this.permissions.ask(this.guest, rule);
  }

  policy(url: string, kind: string, element: string, attribute: string, method: string): unknown {
    let answer: unknown;
    this.#tell(() => {
      const given = this.owner.urlPolicy?.(url, { kind, element, attribute, method });
      if (typeof given === 'string' || given === true) answer = given;
      else if (isObject(given) && 'then' in given) answer = Promise.resolve();
    });
    return answer;
  }

  run(source: string, filename: string | undefined): Outcome {
    const { guest } = this;
    guest.unmeasured = guest.followsBox;
    const run = (): unknown => {
      guest.stopwatch?.restart();
      try {
        const value = guest.scripts.run(source, 'script', filename);
        return isObject(value) ? undefined : value;
      } finally {
        // Something may have swallowed or replaced the error that stopped it.
        if (guest.alive) guest.requireRunning();
      }
    };
    const result = outcome(run, (error) => guest.failures.describe(error));
    outcome(() => guest.flushStyles());
    return result;
  }

  /** Replaces the page once the new one has arrived and been parsed. Only the first keeps the global object. */
  async #visit(url: () => string | undefined, source: Promise<Response> | string, byGuest = false): Promise<void> {
    const visit = ++this.#visits;
    const arrived = typeof source === 'string' ? source : await this.guest.network.read(source);
    if (byGuest && !this.guest.running) return;
    if (visit !== this.#visits) throw makeError('AbortError', 'a later load took its place');
    const parsed =
      typeof arrived === 'string'
        ? go.parseMarkup(this.guest, arrived)
        : go.parseResponse(this.guest, url() as string, arrived, byGuest);
    if (this.#shown || byGuest || !this.guest.running) {
      this.guest.dispose();
      this.#beginPage();
    }
    this.#shown = true;
    await this.guest.loader.show(parsed);
  }

  async load(given: string | undefined, html: string | undefined): Promise<Outcome> {
    let url = given;
    try {
      const request = (): Promise<Response> => {
        url = go.allowPage(this.guest, url);
        return go.requestPage(this.guest, url);
      };
      const orMoved = (response: Response): Response | Promise<Response> => {
        const moved = response.type === 'opaqueredirect' && go.guessRedirect(this.guest, url as string);
        if (moved) url = moved;
        return moved ? request() : response;
      };
      await this.#visit(() => url, html ?? request().then(orMoved));
      return { value: undefined };
    } catch (error) {
      return { failure: this.#loadFailure(url, error) };
    }
  }

  #loadFailure(url: string | undefined, error: unknown): Failure {
    const failure = describeError(tameError(error));
    return url ? { ...failure, message: `${url} failed to load: ${failure.message}`, filename: url } : failure;
  }

  navigate(url: string, response: Promise<Response>): void {
    const { guest } = this;
    this.#visit(() => url, response, true).catch((error) => {
      if (guest.alive) this.error(this.#loadFailure(url, error));
    });
  }

  send(type: string, detail: unknown): Outcome {
    this.guest.stopwatch?.restart();
    return outcome(() => go.sendEvent(this.guest, type, structuredClone(detail)));
  }

  needs(): Outcome {
    return outcome(() => go.needs(this.guest));
  }

  connect(other: Tenant, name: string): Outcome {
    return outcome(() => go.openChannel(this.guest, other as Attachment, name));
  }

  dispose(): void {
    try {
      this.guest?.dispose();
    } finally {
      this.databases.dispose();
      this.#box.remove();
      this.root.replaceChildren();
    }
  }
}
