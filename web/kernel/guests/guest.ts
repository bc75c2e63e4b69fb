/** One page of one guest: its wrappers, its realm, and the mechanisms that Go drives on its behalf. */

import { makeError, tameError } from '../bridge/errors.ts';
import { needStackToListen, outsideGo, serve } from '../bridge/module.ts';
import { type Handler, invoke } from '../bridge/real.ts';
import type * as seam from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { forgetSources } from '../bridge/sources.ts';
import { makeRealm } from '../language/profile.ts';
import type { Realm } from '../language/realm.ts';
import { Scripts } from '../language/scripts.ts';
import { Stopwatch } from '../language/stopwatch.ts';
import { Loader } from '../loading/loader.ts';
import { Network } from '../loading/network.ts';
import { nextTask, Timers } from '../loading/timers.ts';
import { dispatchFromShadow } from '../wrappers/carrier.ts';
import type { Reactions } from '../wrappers/custom/reactions.ts';
import { Registry } from '../wrappers/custom/registry.ts';
import { setHandlerSource } from '../wrappers/event-handlers.ts';
import type { Interface } from '../wrappers/interface.ts';
import { keepTargets, provocation, type Review, stopEvent, stopProvoked } from '../wrappers/listeners.ts';
import { makeInterfaceObject, memberFor } from '../wrappers/prototypes.ts';
import type { Filling } from '../wrappers/quick/markup.ts';
import { link, scrub, slotOf } from '../wrappers/scrub.ts';
import { type Slot, Tame } from '../wrappers/slot.ts';
import type { Attachment } from './attachment.ts';
import { Endings } from './endings.ts';
import { Failures } from './failures.ts';
import { Styles } from './styles.ts';

/** Live guests by key, for finding whose promise was rejected. */
export const guests = new Map<number, Guest>();
let lastKey = 0;

export class Guest implements seam.Guest {
  readonly key = ++lastKey;
  alive = true;
  /** False once its code may run no more. The page of a guest that is only stopped stays, with all its guards. */
  running = true;
  checked = false;
  allowance = 0;
  watched = '';
  soleDocument = true;
  plainTrees = true;
  scrolled: number[] | null | undefined = undefined;
  stylesDirty = false;
  unsettled = false;
  followsBox = false;
  unmeasured = false;
  readonly trusted = new Map<string, Event>();
  event: Event | undefined;
  passiveFor: Event | undefined;
  /** The types of event that Go has been told the guest listens for. */
  readonly heard = new Set<string>();
  /** The members that the trust domain has a rule for, and the members and globals that do not exist. */
  rules = new Set<string>();
  absent = new Set<string>();

  readonly attachment: Attachment;
  readonly root: ShadowRoot;
  readonly page: Document;
  readonly window = new EventTarget();
  readonly app: boolean;
  readonly realm: Realm;
  readonly global: Record<string, unknown>;
  readonly stopwatch: Stopwatch | undefined;
  readonly prototypes: object[] = [];
  /** The guest's values that the browser has been given to store. */
  readonly own = new WeakSet<object>();
  readonly kept = new WeakSet<object>();
  /** Wrappers of objects that another guest wrapped first. */
  readonly others = new WeakMap<object, Slot>();
  readonly scripts: Scripts;
  readonly propertyRules = new Map<string, seam.PropertyRule>();
  readonly fillings = new Map<string, Filling>();
  readonly registry = new Registry(this);
  reactions: Reactions | undefined = undefined;
  readonly failures = new Failures(this);
  readonly loader = new Loader(this);
  readonly timers = new Timers(this);
  readonly network = new Network(this);
  readonly styles = new Styles(this);

  readonly #interfaceObjects = new Map<Interface, object>();
  readonly #endings = new Endings();
  readonly #ending = new AbortController();
  #styleObserver: MutationObserver | undefined;

  constructor(attachment: Attachment, root: ShadowRoot) {
    this.attachment = attachment;
    this.root = root;
    this.page = root.ownerDocument;
    this.app = attachment.app;
    this.realm = makeRealm(this);
    this.global = this.realm.global;
    this.scripts = new Scripts(this);
    this.stopwatch = attachment.timeLimit > 0 ? new Stopwatch(this, nextTask) : undefined;
    guests.set(this.key, this);
  }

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
    const gated = { ...descriptor };
    for (const part of ['get', 'set', 'value'] as const) {
      if (descriptor[part]) gated[part] = this.attachment.permissions.gate(this, rule, descriptor[part]);
    }
    return gated;
  }

  member(iface: Interface, name: string): PropertyDescriptor {
    return memberFor(this, iface, name);
  }

  scrub(value: unknown, from: Slot): unknown {
    return scrub(this, value, from);
  }

  runService(id: number, args: unknown[]): unknown {
    return serve(id, this, args);
  }

  bindService(id: number, bound: unknown[]): Handler {
    return (...args) => (this.alive ? serve(id, this, [...bound, ...args]) : undefined);
  }

  readForm(form: HTMLFormElement, submitter: HTMLElement | null | undefined, then: Handler): unknown {
    return then(new FormData(form, submitter));
  }

  binding(name: string): number {
    return this.scripts.topLevel.binding(name);
  }

  /** Calls one of the guest's functions, as the browser does a callback. */
  invoke(callback: Handler, self: unknown, args: unknown[]): void {
    try {
      // A callback that calls nothing has no check of its own, yet may be what sets off the next.
      this.stopwatch?.tickIfLate();
      if (this.running) Reflect.apply(callback, self, args);
    } catch (error) {
      this.uncaught(error);
    }
  }

  /** A promise of the guest's realm that follows a real one. It never settles once the guest has ceased to run. */
  follow(real: Promise<unknown>, convert: (value: unknown) => unknown): Promise<unknown> {
    return this.realm.promise((resolve, reject) => {
      const settle = async (): Promise<void> => {
        try {
          const value = await real;
          if (this.running) resolve(convert(value));
        } catch (error) {
          if (this.running) reject(this.realm.error(tameError(error)));
        }
      };
      void settle();
    });
  }

  uncaught(thrown: unknown, filename?: string): void {
    this.failures.uncaught(thrown, filename);
  }

  forgetPropertyRules(): void {
    this.propertyRules.clear();
  }

  requireRunning(): void {
    if (!this.running) throw this.stopwatch?.overtime ?? makeError('InvalidStateError', 'the guest is disposed');
  }

  tellViolation(rule: string, message: string): void {
    outsideGo(() => this.attachment.violation(rule, message));
  }

  dispatch(target: EventTarget, event: Event, review: Handler | null | undefined): boolean {
    keepTargets(Tame.must(scrub(this, event)), target);
    // A checkbox that toggles fires input, which only a listener can stop.
    if (review) needStackToListen();
    // Go answers nothing for a guest that a listener has got disposed.
    const look = review && ((): unknown => (this.alive ? review() : event.preventDefault()));
    return this.provoke(target, 'dispatchEvent', [event], look ? { look, event } : undefined) as boolean;
  }

  dispatchFromShadow(
    target: Node,
    event: Event,
    carried: boolean,
    stop: EventTarget | null | undefined,
    review: Handler | null | undefined,
  ): boolean {
    return dispatchFromShadow(this, target, event, carried, stop, review);
  }

  provoke(target: object, method: string, args: unknown[], review?: Review): unknown {
    const { by, review: outer } = provocation;
    const { handleEvent } = stopProvoked;
    stopProvoked.handleEvent = stopEvent;
    provocation.by = this;
    provocation.review = review;
    try {
      return invoke(target, method, args);
    } finally {
      stopProvoked.handleEvent = handleEvent;
      provocation.by = by;
      provocation.review = outer;
    }
  }

  tryProvoke(target: object, method: string, args: unknown[]): void {
    try {
      this.provoke(target, method, args);
    } catch {
      // Go looks at what has happened.
    }
  }

  relatedTarget(event: Event): EventTarget | null | undefined {
    return slotOf(this, event)?.met?.relatedTarget;
  }

  setHandlerSource(target: object, type: string, source: string | null | undefined): void {
    setHandlerSource(this, target, type, source);
  }

  holds(real: object): boolean {
    return slotOf(this, real) !== undefined;
  }

  rebind(from: object, to: object): void {
    const slot = slotOf(this, from);
    if (slot) link(Object.assign(slot, { real: to }));
  }

  endWith(object: object, method: string): void {
    this.#endings.add(object, method);
  }

  get styleObserver(): MutationObserver {
    this.#styleObserver ??= new MutationObserver((records) => this.styles.changed(records) && this.staleStyles());
    return this.#styleObserver;
  }

  staleStyles(): void {
    if (!this.stylesDirty) queueMicrotask(() => this.flushStyles());
    this.stylesDirty = true;
  }

  flushStyles(): void {
    this.stopwatch?.slowStep();
    if (!this.alive || !((this.#styleObserver && this.styles.changed(this.#styleObserver.takeRecords())) || this.stylesDirty))
      return;
    this.stylesDirty = false;
    go.applyStyles(this);
  }

  /** Brings up to date all that layout depends on. */
  flushLayout(): void {
    this.scrolled = undefined;
    this.flushStyles();
    if ((this.unsettled || this.unmeasured) && this.alive) go.settleViewport(this);
  }

  dispose(): void {
    if (!this.alive) return;
    try {
      go.endGuest(this);
    } finally {
      this.alive = false;
      this.running = false;
      this.checked = true;
      guests.delete(this.key);
      this.#ending.abort();
      this.#styleObserver?.disconnect();
      this.timers.clear();
      this.trusted.clear();
      this.#endings.run();
      this.realm.dispose?.();
      forgetSources(this.key);
    }
  }
}
