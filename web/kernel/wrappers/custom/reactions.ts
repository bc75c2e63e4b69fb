/**
 * The reactions of a guest's custom elements. An observer hears of every edit, whatever
 * road it took, and its records become reactions at the end of each call that can edit.
 */

import { makeError } from '../../bridge/errors.ts';
import { type Handler, isObject } from '../../bridge/real.ts';
import type * as seam from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { scrub, slotOf, within } from '../scrub.ts';
import { Tame } from '../slot.ts';
import { Custom } from './custom.ts';
import type { Callback, Definition } from './definition.ts';
import { embody, isOfVisit } from './internals.ts';

let layout: seam.CustomLayout;
const TREE = { childList: true, subtree: true };
const ATTRIBUTES = { attributes: true };
const COMPOSED = { composed: true };

export class Reactions implements seam.Reactions {
  readonly #guest: Guest;
  readonly #customs = new WeakMap<Element, Custom>();
  readonly #followed = new WeakSet<Node>();
  readonly #observer = new MutationObserver((records) => this.#guest.running && this.#react(records, false));
  /** The elements that have reactions waiting. */
  #queue: Custom[] = [];
  /** What the browser has said of forms, which comes after the edit that caused it. */
  readonly #ofForms: [Custom, Callback, unknown[]][] = [];
  #anyAbroad = false;

  constructor(guest: Guest) {
    this.#guest = guest;
    layout ??= go.customLayout();
    this.follow(guest.root);
    guest.endWith(this.#observer, 'disconnect');
  }

  follow(root: Node): void {
    if (!this.#followed.has(root)) this.#observer.observe(root, TREE);
    this.#followed.add(root);
  }

  hides = isOfVisit;

  customOf(real: Element): Custom | undefined {
    return this.#customs.get(real);
  }

  /** Visits what may be custom in a tree and its shadow trees, in their order. */
  #walk(node: Node, visit: (element: Element) => void): void {
    const tree = node as Element;
    if (node.nodeType === 1 && tree.matches(layout.candidates)) this.#enter(tree, visit);
    if (!tree.firstElementChild) return;
    const found = tree.querySelectorAll(layout.candidates);
    for (let i = 0, { length } = found; i < length; i++) this.#enter(found[i] as Element, visit);
  }

  /** The iterator of a list from another realm is slow. */
  #walkAll(nodes: NodeList, visit: (element: Element) => void): void {
    for (let i = 0, { length } = nodes; i < length; i++) this.#walk(nodes[i] as Node, visit);
  }

  /** True if a parsed tree has an element that a parser would construct before its children. */
  awaits(tree: Node): boolean {
    let found = false;
    this.#walk(tree, (real) => {
      found ||= real.hasChildNodes() && !!this.#guest.registry.lookUp(real);
    });
    return found;
  }

  #enter(element: Element, visit: (element: Element) => void): void {
    visit(element);
    const root = element.shadowRoot;
    if (!root) return;
    this.follow(root);
    this.#walk(root, visit);
  }

  #connected(node: Node): boolean {
    const { root } = this.#guest;
    return node.isConnected || (!root.isConnected && node.getRootNode(COMPOSED) === root.getRootNode(COMPOSED));
  }

  #record(real: Element): Custom | undefined {
    const slot = Tame.slot(scrub(this.#guest, real));
    return slot && (this.#customs.get(real) ?? this.#customs.set(real, new Custom(slot)).get(real));
  }

  upgrade(tree: Node, only?: Definition): void {
    this.#walk(tree, (real) => this.#tryUpgrade(real, only));
  }

  #tryUpgrade(real: Element, only?: Definition): void {
    const { page, registry } = this.#guest;
    const known = this.#customs.get(real);
    if (known && known.state !== 'undefined') return;
    if (!only) real.removeAttribute(layout.marker);
    const definition = real.ownerDocument === page && registry.lookUp(real);
    const custom = definition && (only ?? definition) === definition && this.#record(real);
    if (!custom) return;
    custom.waiting.push(() => custom.state === 'undefined' && this.#upgrade(custom, definition));
    this.#queue.push(custom);
  }

  #adopt(custom: Custom, definition: Definition): void {
    custom.definition = definition;
    custom.document = custom.real.ownerDocument;
    if (definition.observed.size > 0) this.#observer.observe(custom.real, ATTRIBUTES);
    if (definition.formAssociated && !definition.extends) this.internalsOf(custom);
  }

  #complete(custom: Custom): void {
    custom.state = 'custom';
    custom.real.setAttribute(layout.marker, '');
  }

  /** Makes a new element custom, before its constructor goes on. */
  begin(real: Element, definition: Definition): Custom {
    const custom = this.#record(real) as Custom;
    this.#complete(custom);
    this.#adopt(custom, definition);
    return custom;
  }

  fail(real: Element): void {
    (this.#record(real) as Custom).state = 'failed';
  }

  #upgrade(custom: Custom, definition: Definition): void {
    const guest = this.#guest;
    const { real } = custom;
    custom.state = 'constructing';
    custom.definition = definition;
    definition.upgrading.push(custom);
    try {
      if (definition.observed.size > 0 && real.hasAttributes())
        for (const attribute of go.seenAttributes(guest, real)) this.#changed(custom, attribute, true);
      custom.connected = this.#connected(real);
      if (custom.connected) this.#tell(custom, 'connected', [], true);
      if (definition.disabled.includes('shadow') && real.shadowRoot)
        throw makeError('NotSupportedError', 'its definition disables shadow roots, and the element has one');
      this.#adopt(custom, definition);
      guest.stopwatch?.tickIfLate();
      if (Reflect.construct(definition.maker, []) !== custom.slot.tame)
        throw new TypeError("a custom element's constructor must call super() first, and return no other object");
      this.#complete(custom);
      this.#hearForms();
    } catch (error) {
      custom.state = 'failed';
      custom.waiting.length = 0;
      guest.uncaught(error);
    } finally {
      definition.upgrading.pop();
    }
  }

  internalsOf(custom: Custom): ElementInternals {
    if (custom.internals) return custom.internals;
    const hear = (callback: Callback, args: unknown[]): void => {
      if (this.#ofForms.push([custom, callback, args]) === 1) queueMicrotask(() => this.#guest.running && this.run());
    };
    const visit = [custom.real, custom.definition?.formAssociated, hear];
    custom.internals = this.#guest.provoke(embody, 'apply', [undefined, visit]) as ElementInternals;
    go.noteInternals(custom.real, custom.internals);
    return custom.internals;
  }

  /** An element that is being upgraded hears only of how it was before, and does so when that is done. */
  #tell(custom: Custom, name: Callback, args: unknown[], ofUpgrade = false): void {
    const guest = this.#guest;
    const callback: Handler | undefined = custom.definition?.callbacks.get(name);
    if (!callback || (custom.state !== 'custom' && !ofUpgrade)) return;
    if (name !== 'disconnected' && guest.checked && !within(guest, custom.slot)) return;
    const tame = args.map((arg) => scrub(guest, arg === guest.page ? guest.root : arg));
    custom.waiting.push(() => guest.invoke(callback, custom.slot.tame, tame));
    if (!ofUpgrade) this.#queue.push(custom);
  }

  #changed(custom: Custom, { name, namespace, value }: seam.SeenAttribute, ofUpgrade = false): void {
    if (!custom.definition?.observed.has(name)) return;
    const key = namespace ? `${name} ${namespace}` : name;
    custom.values ??= new Map();
    const old = custom.values.get(key) ?? null;
    custom.values.set(key, value ?? null);
    if (old !== null || value != null)
      this.#tell(custom, 'attributeChanged', [name, old, value ?? null, namespace || null], ofUpgrade);
  }

  readonly #leave = (real: Element): void => {
    const custom = this.#customs.get(real);
    if (!custom?.connected) return;
    custom.connected = false;
    this.#tell(custom, 'disconnected', []);
  };

  readonly #move = (real: Element): void => {
    const custom = this.#customs.get(real);
    if (custom?.definition?.callbacks.has('connectedMove')) this.#tell(custom, 'connectedMove', []);
    else {
      this.#leave(real);
      this.#arrive(real);
    }
  };

  readonly #arrive = (real: Element): void => {
    const custom = this.#customs.get(real);
    const connected = this.#connected(real);
    if (!custom || custom.state === 'undefined') return void (connected && this.#tryUpgrade(real));
    const old = custom.document;
    custom.document = real.ownerDocument;
    if (custom.document !== old) {
      this.#anyAbroad = true;
      if (custom.document !== this.#guest.page) this.follow(custom.document);
      this.#tell(custom, 'adopted', [old, custom.document]);
    }
    if (connected && !custom.connected) this.#tell(custom, 'connected', []);
    custom.connected = connected;
  };

  #hearForms(): void {
    for (const heard of this.#ofForms.splice(0)) {
      if (heard[0].state === 'constructing') this.#ofForms.push(heard);
      else this.#tell(...heard);
    }
  }

  #note(records: MutationRecord[], moves: boolean): void {
    // One change of the guest's can be several of the real element's.
    let last: [Custom, string] | undefined;
    for (const record of records) {
      if (record.type === 'attributes') {
        const custom = this.#customs.get(record.target as Element) as Custom;
        const [name, namespace] = [record.attributeName as string, record.attributeNamespace];
        if (!namespace && !custom.definition?.observedReal.has(name)) continue;
        const seen = go.seenAttribute(this.#guest, custom.real, name, namespace);
        if (!seen || (last?.[0] === custom && last[1] === seen.name)) continue;
        last = [custom, seen.name];
        this.#changed(custom, seen);
      } else if (!isOfVisit(record)) {
        if (!moves) this.#walkAll(record.removedNodes, this.#leave);
        if (this.#connected(record.target)) this.#walkAll(record.addedNodes, moves ? this.#move : this.#arrive);
      }
    }
  }

  #react(records: MutationRecord[], moves: boolean, arrivals?: Node[]): void {
    if (records.length > 0) this.#note(records, moves);
    if (arrivals) for (const node of arrivals) this.#walk(node, this.#arrive);
    if (this.#ofForms.length > 0) this.#hearForms();
    while (this.#queue.length > 0) {
      const queue = this.#queue;
      this.#queue = [];
      for (const { waiting } of queue) while (waiting.length > 0 && this.#guest.running) waiting.shift()?.();
    }
  }

  /** Ends a call that may have edited. Another document is not followed until it has an element of ours, so its arguments are looked at. */
  run(receiver?: object, args?: unknown[], moves = false): void {
    const guest = this.#guest;
    if (!guest.running) return;
    let arrivals: Node[] | undefined;
    if (args && !guest.soleDocument) {
      const place = ((receiver as Range).startContainer ?? receiver) as Node;
      if (this.#anyAbroad || (place.ownerDocument ?? place) !== guest.page) {
        const nodes = (args as Node[]).filter((arg) => isObject(arg) && slotOf(guest, arg)?.iface.node);
        arrivals = nodes.map((node) => (node.nodeType === 11 ? (place.parentNode ?? place) : node));
      }
    }
    this.#react(this.#observer.takeRecords(), moves, arrivals);
  }
}
