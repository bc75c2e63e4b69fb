/** What lasts from attach to dispose, while the guest's pages come and go. */
import { installAPI } from './api.ts';
import { describeError, isObject, makeError, tameError } from './errors.ts';
import { furnishGlobal } from './global.ts';
import { service } from './go.ts';
import { Guest } from './guest.ts';
import { Permissions } from './permissions.ts';
import { scrub } from './scrub.ts';
import type { Failure, Outcome, Owner, Tenant } from './types.ts';

/** Never throws, so that no object of a guest can reach the container. */
export function outcome(task: () => unknown): Outcome {
  try {
    return { value: task() };
  } catch (error) {
    return failed(error);
  }
}

export function failed(error: unknown): Outcome {
  return isObject(error) ? { failure: describeError(error) } : { thrown: error };
}

export class Residence implements Tenant {
  readonly owner: Owner;
  readonly page: Window;
  readonly root: ShadowRoot;
  /** Go's own records for this guest. */
  readonly state: Record<string, unknown> = Object.create(null);
  readonly permissions = new Permissions(this);
  /** The container's own additions to each page's global object. */
  readonly #given = new Map<string, object>();
  guest!: Guest;
  readonly #box: Element;
  #shown = false;
  #visits = 0;

  constructor(page: Window, element: Element, owner: Owner) {
    this.page = page;
    this.owner = owner;
    ({ root: this.root, box: this.#box } = service('guest.attach', undefined, element, owner.options, this.state));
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
    const { rules, absent, api } = guest.service('guest.begin', undefined);
    guest.rules = new Set(rules);
    guest.absent = new Set(absent);
    furnishGlobal(guest);
    guest.scripts.install();
    installAPI(guest, api);
    for (const [name, real] of this.#given) this.give(name, real);
  }

  /** Adds a real object to the guest's global object, and to those of its later pages. */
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

  violation(rule: string, message: string): void {
    this.#tell(() => this.owner.violation(rule, message));
  }

  error(failure: Failure): void {
    this.#tell(() => this.owner.error(failure));
  }

  /** Asks the container's policy. Anything but a URL, an exception included, comes back as undefined. */
  policy(url: string, kind: string, element: string, attribute: string, method: string): string | undefined {
    let answer: string | undefined;
    this.#tell(() => {
      const given = this.owner.urlPolicy?.(url, { kind, element, attribute, method });
      if (typeof given === 'string') answer = given;
    });
    return answer;
  }

  run(source: string, filename: string | undefined): Outcome {
    const { guest } = this;
    const result = outcome(() => {
      const value = guest.scripts.run(source, 'script', filename);
      return isObject(value) ? undefined : value;
    });
    outcome(() => guest.flushStyles());
    return result;
  }

  /** Replaces the page once the new one has arrived and been parsed. Only the first keeps the global object. */
  async #visit(url: () => string | undefined, source: Promise<Response> | string, byGuest = false): Promise<void> {
    const visit = ++this.#visits;
    const arrived = typeof source === 'string' ? source : await this.guest.network.read(source);
    if (visit !== this.#visits) throw makeError('AbortError', 'a later load took its place');
    const parsed = this.guest.service('page.parse', undefined, url(), arrived, byGuest);
    if (this.#shown || byGuest) {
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
        url = this.guest.service('page.allow', undefined, url);
        return this.guest.service('page.request', undefined, url);
      };
      const orMoved = (response: Response): Response | Promise<Response> => {
        const moved = response.type === 'opaqueredirect' && this.guest.service('page.redirected', undefined, url);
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

  /** Follows a form or a change of location. */
  navigate(url: string, response: Promise<Response>): void {
    const { guest } = this;
    this.#visit(() => url, response, true).catch((error) => {
      if (guest.alive) this.error(this.#loadFailure(url, error));
    });
  }

  send(type: string, detail: unknown): Outcome {
    return outcome(() => void this.guest.service('guest.send', undefined, type, structuredClone(detail)));
  }

  connect(other: Tenant, name: string): Outcome {
    return outcome(() => void this.guest.service('channel.open', other, name));
  }

  dispose(): void {
    try {
      this.guest?.dispose();
    } finally {
      this.#box.remove();
      this.root.replaceChildren();
    }
  }
}
