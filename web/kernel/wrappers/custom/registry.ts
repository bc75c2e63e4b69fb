/** One guest's custom elements: their definitions, and the ways to construct one. The browser knows none of them. */

import { makeError } from '../../bridge/errors.ts';
import type { Handler } from '../../bridge/real.ts';
import type * as seam from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { type Interface, interfaceNamed } from '../interface.ts';
import { scrub } from '../scrub.ts';
import { Tame } from '../slot.ts';
import { Definition, isConstructor } from './definition.ts';
import { Reactions } from './reactions.ts';

const unsupported = (message: string): Error => makeError('NotSupportedError', message);

export class Registry implements seam.Registry {
  readonly #guest: Guest;
  readonly #byName = new Map<string, Definition>();
  readonly #byMaker = new Map<unknown, Definition>();
  readonly #byTag = new Map<string, Definition[]>();
  readonly #awaited = new Map<string, [Promise<unknown>, (maker: unknown) => void]>();
  #defining = false;

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  define(name: string, maker: unknown, given: string | null | undefined): void {
    const guest = this.#guest;
    const base = given ?? undefined;
    if (!isConstructor(maker)) throw new TypeError('a custom element needs a constructor');
    const plan = go.planElement(guest, name, base);
    if (this.#byName.has(name)) throw unsupported(`the name "${name}" has already been used with this registry`);
    if (this.#byMaker.has(maker)) throw unsupported('this constructor has already been used with this registry');
    if (this.#defining) throw unsupported('an element is already being defined');
    let definition: Definition;
    this.#defining = true;
    try {
      definition = new Definition(guest, name, base, maker, plan);
    } finally {
      this.#defining = false;
    }
    this.#byName.set(name, definition);
    this.#byMaker.set(maker, definition);
    this.#byTag.set(plan.tag, [...(this.#byTag.get(plan.tag) ?? []), definition]);
    guest.reactions ??= new Reactions(guest);
    guest.reactions.upgrade(guest.root, definition);
    this.#awaited.get(name)?.[1](maker);
    this.#awaited.delete(name);
  }

  get(name: string): unknown {
    return this.#byName.get(name)?.maker;
  }

  getName(maker: unknown): string | null {
    if (typeof maker !== 'function') throw new TypeError('the argument is not a function');
    return this.#byMaker.get(maker)?.name ?? null;
  }

  /** The promise is of the guest's realm from the start, since resolving it gives its functions to a then of the class. */
  whenDefined(name: string): Promise<unknown> {
    const awaited = this.#awaited.get(name);
    if (awaited) return awaited[0];
    let resolve!: (maker: unknown) => void;
    const promise = this.#guest.realm.promise((given) => {
      resolve = given;
    });
    this.#guest.own.add(promise);
    if (this.#byName.has(name)) resolve(this.get(name));
    else this.#awaited.set(name, [promise, resolve]);
    return promise;
  }

  /** The definition that an element would have in the guest's document. */
  lookUp(real: Element): Definition | undefined {
    const found = this.#byTag.get(real.localName)?.find(({ plan }) => !plan.selector || real.matches(plan.selector));
    return found && real.namespaceURI === 'http://www.w3.org/1999/xhtml' ? found : undefined;
  }

  /** What the constructor of an element's interface does for a class that inherits it. */
  construct(iface: Interface, maker: unknown, prototype: object): object {
    const guest = this.#guest;
    const definition = this.#byMaker.get(maker);
    if (definition?.plan.base !== iface.name) throw new TypeError('Illegal constructor');
    guest.requireRunning();
    const { upgrading } = definition;
    let custom = upgrading.at(-1);
    if (custom === null) throw new TypeError('the element has already been constructed');
    if (custom) upgrading[upgrading.length - 1] = null;
    else {
      definition.model ??= go.modelElement(guest, definition.name, definition.extends);
      const real = definition.spare ?? (definition.model.cloneNode() as Element);
      definition.spare = undefined;
      custom = (guest.reactions as Reactions).begin(real, definition);
    }
    const isBare = prototype === guest.realm.builtIn(Object.prototype);
    return Object.setPrototypeOf(custom.slot.tame, isBare ? guest.prototypeOf(iface) : prototype);
  }

  finish(real: Element): Element {
    const guest = this.#guest;
    const definition = real.ownerDocument === guest.page && this.lookUp(real);
    if (!definition) return real;
    const reactions = guest.reactions as Reactions;
    if (definition.extends) {
      reactions.upgrade(real);
      return real;
    }
    definition.spare = real;
    try {
      return this.#requireFresh(Reflect.construct(definition.maker as Handler, []), definition);
    } catch (error) {
      guest.uncaught(error);
      const failed = guest.page.createElementNS(real.namespaceURI, real.localName);
      Object.setPrototypeOf(scrub(guest, failed), guest.prototypeOf(interfaceNamed('HTMLUnknownElement')));
      reactions.fail(failed);
      return failed;
    } finally {
      definition.spare = undefined;
    }
  }

  #requireFresh(made: unknown, { plan }: Definition): Element {
    const slot = Tame.slot(made);
    if (!slot?.iface.brands[interfaceNamed('HTMLElement').id]) throw new TypeError('the result must be an HTMLElement');
    const real = slot.real as Element;
    // One marker says that it is defined, and a shadow root brings another.
    const hasAttributes = real.attributes.length > 1 && go.seenAttributes(this.#guest, real).length > 0;
    if (hasAttributes || real.localName !== plan.tag || real.ownerDocument !== this.#guest.page)
      throw unsupported('the result must be an element of that name and document, with no attributes');
    if (real.hasChildNodes() || real.parentNode) throw unsupported('the result must have no children and no parent');
    return real;
  }

  attachInternals(real: Element): ElementInternals {
    const custom = this.#guest.reactions?.customOf(real);
    const definition = custom?.state === 'failed' ? undefined : custom?.definition;
    if (!custom || !definition || definition.extends) throw unsupported('only an autonomous custom element has internals');
    if (definition.disabled.includes('internals')) throw unsupported('its definition disables internals');
    if (custom.internalsGiven) throw unsupported('the internals have already been attached');
    custom.internalsGiven = true;
    return (this.#guest.reactions as Reactions).internalsOf(custom);
  }

  extract(range: Range): DocumentFragment {
    const fragment = range.extractContents();
    this.#guest.reactions?.upgrade(fragment);
    return fragment;
  }

  forbidsShadow(real: Element): boolean {
    return real.ownerDocument === this.#guest.page && !!this.lookUp(real)?.disabled.includes('shadow');
  }
}
