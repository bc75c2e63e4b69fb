/**
 * One page of one guest: its wrappers, its compartment, and the mechanisms that
 * Go drives on its behalf. Go reads and writes the public fields by name.
 */
import { describeError, isObject, tameError } from './errors.ts';
import { outsideGo, service } from './go.ts';
import { type Interface, makeInterfaceObject } from './interfaces.ts';
import { provocation, setHandlerSource } from './listeners.ts';
import { Loader } from './loader.ts';
import { Network } from './network.ts';
import type { Residence } from './residence.ts';
import { Scripts } from './scripts.ts';
import { link, scrub, slotOf } from './scrub.ts';
import { type Slot, Tame } from './slot.ts';
import { Timers } from './timers.ts';
import type { Handler, Real } from './types.ts';

/** Live guests by key, for finding whose promise was rejected. */
export const guests = new Map<number, Guest>();
let lastKey = 0;

export class Guest {
  readonly key = ++lastKey;
  alive = true;
  /** True once the guest shares nodes, or is disposed: each use of a node then asks Go. */
  checked = false;
  /** How many more nodes may be inserted before Go counts them. */
  allowance = 0;
  /** A selector for the elements whose insertion Go must see. */
  watched = '';
  /** True until Go gives the guest a second document, which a node could then belong to. */
  soleDocument = true;
  stylesDirty = false;
  /** The last trusted event of each type that reached one of the guest's listeners. */
  readonly trusted = new Map<string, Event>();
  event: Event | undefined;
  /** Go's own records for this page. */
  readonly state: Record<string, unknown> = Object.create(null);
  /** The members that the trust domain has a rule for, and the members and globals that do not exist. */
  rules = new Set<string>();
  absent = new Set<string>();

  readonly residence: Residence;
  readonly options: Record<string, unknown>;
  readonly root: ShadowRoot;
  readonly page: Document;
  readonly window = new EventTarget();
  readonly compartment = new Compartment();
  readonly global: Real = this.compartment.globalThis;
  readonly prototypes: object[] = [];
  /** The guest's values that the browser has been given to store. */
  readonly own = new WeakSet<object>();
  /** Wrappers of objects that another guest wrapped first. */
  readonly others = new WeakMap<object, Slot>();
  readonly scripts = new Scripts(this);
  readonly loader = new Loader(this);
  readonly timers = new Timers(this);
  readonly network = new Network(this);

  readonly #interfaceObjects = new Map<Interface, object>();
  readonly #owned = new Set<[WeakRef<object>, string]>();
  readonly #ending = new AbortController();
  #styleObserver: MutationObserver | undefined;
  #reporting = false;

  constructor(residence: Residence, root: ShadowRoot) {
    this.residence = residence;
    this.options = residence.owner.options;
    this.root = root;
    this.page = root.ownerDocument;
    guests.set(this.key, this);
  }

  /** Aborts when the guest is disposed. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  interfaceObject(iface: Interface): object {
    if (!this.#interfaceObjects.has(iface)) {
      const { object, prototype } = makeInterfaceObject(this, iface);
      this.#interfaceObjects.set(iface, object);
      this.prototypes[iface.id] = prototype;
    }
    return this.#interfaceObjects.get(iface) as object;
  }

  prototypeOf(iface: Interface): object {
    this.interfaceObject(iface);
    return this.prototypes[iface.id] as object;
  }

  /** Puts Go's check before a member, if the trust domain has a rule for it. */
  gate(rule: string, descriptor: PropertyDescriptor): PropertyDescriptor {
    if (!this.rules.has(rule)) return descriptor;
    const gated: Real = { ...descriptor };
    for (const part of ['get', 'set', 'value'] as const) {
      if (descriptor[part]) gated[part] = this.residence.permissions.gate(this, rule, descriptor[part]);
    }
    return gated;
  }

  /** A member of an interface or of one that it inherits, as this guest may use it. */
  member(iface: Interface, name: string): PropertyDescriptor {
    const descriptor = iface.members.get(name);
    if (!descriptor) return this.member(iface.parent as Interface, name);
    return this.rules.size === 0 ? descriptor : this.gate(`${iface.name}.${name}`, descriptor);
  }

  /** What this guest's prototype of an interface shows. */
  shown(iface: Interface): PropertyDescriptorMap {
    const prefix = `${iface.name}.`;
    const special = [...this.rules, ...this.absent].filter((rule) => rule.startsWith(prefix));
    const shown = special.length > 0 ? { ...iface.shown } : iface.shown;
    for (const rule of special) {
      const name = rule.slice(prefix.length);
      if (this.absent.has(rule)) delete shown[name];
      else if (Object.hasOwn(shown, name)) shown[name] = this.member(iface, name);
    }
    return shown;
  }

  service(name: string, self: unknown, ...args: unknown[]): Real {
    return service(name, this, self, ...args);
  }

  /** Calls a method that can run guest code, and then a service with its result and its arguments. */
  pipe(name: string, target: Real, method: string, ...args: unknown[]): unknown {
    return this.service(name, target[method](...args), ...args);
  }

  /** A function that runs a service, unless the guest is gone. */
  callback(name: string, self: unknown, ...bound: unknown[]): Handler {
    return (...args) => (this.alive ? this.service(name, self, ...bound, ...args) : undefined);
  }

  /** Calls one of the guest's functions, as the browser does a callback. */
  invoke(callback: Handler, self: unknown, args: unknown[]): void {
    try {
      if (this.alive) Reflect.apply(callback, self, args);
    } catch (error) {
      this.uncaught(error);
    }
  }

  /** A promise of the realm that follows a real one. It never settles once the guest is gone. */
  follow(real: Promise<unknown>, convert: (value: unknown) => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settle = async (): Promise<void> => {
        try {
          const value = await real;
          if (this.alive) resolve(convert(value));
        } catch (error) {
          if (this.alive) reject(tameError(error));
        }
      };
      void settle();
    });
  }

  /** Gives the guest's error event, and then the container, an exception that nobody caught. */
  uncaught(thrown: unknown, filename?: string): void {
    if (!this.alive) return;
    const error = tameError(thrown);
    const failure = { filename, ...describeError(error) };
    let unhandled = true;
    if (!this.#reporting) {
      this.#reporting = true;
      try {
        if (isObject(error)) this.own.add(error);
        unhandled = this.service('window.error', this.window, { ...failure, error });
      } catch {
        // The container still hears of it.
      } finally {
        this.#reporting = false;
      }
    }
    if (unhandled) this.residence.error(failure);
  }

  report(rule: string, message: string): void {
    outsideGo(() => this.residence.violation(rule, message));
  }

  reportDeath(): void {
    if (this.alive) this.service('runtime.died', undefined);
  }

  /** Dispatches an event. Review, if given, runs after each listener, and the event is cancelled if it fails. */
  dispatch(target: EventTarget, event: Event, review?: () => void): boolean {
    Tame.must(scrub(this, event)).keep('target', target);
    const { by, afterListener } = provocation;
    provocation.by = this;
    provocation.afterListener =
      review &&
      (() => {
        try {
          review();
        } catch {
          event.preventDefault();
        }
      });
    try {
      return target.dispatchEvent(event);
    } finally {
      provocation.by = by;
      provocation.afterListener = afterListener;
    }
  }

  setHandlerSource(target: object, type: string, source: string | null): void {
    setHandlerSource(this, target, type, source);
  }

  holds(real: object): boolean {
    return slotOf(this, real) !== undefined;
  }

  /** Makes the wrapper of one real object stand for another of the same interface. */
  rebind(from: object, to: object): void {
    const slot = slotOf(this, from);
    if (slot) link(Object.assign(slot, { real: to }));
  }

  /** Has a method of an object called on disposal, if the object lives that long. */
  endWith(object: object, method: string): void {
    if (this.#owned.size % 256 === 255) for (const entry of this.#owned) if (!entry[0].deref()) this.#owned.delete(entry);
    this.#owned.add([new WeakRef(object), method]);
  }

  /** Notices the changes that leave style sheets out of date. */
  get styleObserver(): MutationObserver {
    this.#styleObserver ??= new MutationObserver(() => this.staleStyles());
    return this.#styleObserver;
  }

  staleStyles(): void {
    if (!this.stylesDirty) queueMicrotask(() => this.flushStyles());
    this.stylesDirty = true;
  }

  flushStyles(): void {
    if (!this.alive || !(this.#styleObserver?.takeRecords().length || this.stylesDirty)) return;
    this.stylesDirty = false;
    this.service('styles.apply', undefined);
  }

  dispose(): void {
    if (!this.alive) return;
    try {
      this.service('guest.end', undefined);
    } finally {
      this.alive = false;
      this.checked = true;
      guests.delete(this.key);
      this.#ending.abort();
      this.#styleObserver?.disconnect();
      this.timers.clear();
      this.trusted.clear();
      for (const [reference, method] of this.#owned) (reference.deref() as Real)?.[method]?.();
      this.#owned.clear();
    }
  }
}
