/** Keeps track of a guest's style sheets and shadow roots for Go, which can hold nothing weakly. */

import type * as seam from '../bridge/seam.gen.ts';
import { tagOf } from '../wrappers/copy.ts';
import { observableArray } from '../wrappers/observable-array.ts';
import { scrub, slotOf } from '../wrappers/scrub.ts';
import type { Slot } from '../wrappers/slot.ts';
import type { Guest } from './guest.ts';

class WeakList<T extends object> {
  readonly #members = new WeakSet<T>();
  #references: WeakRef<T>[] = [];
  #tidyAt = 256;

  add(item: T): void {
    if (this.#members.has(item)) return;
    this.#members.add(item);
    if (this.#references.push(new WeakRef(item)) > this.#tidyAt) this.#tidyAt = 256 + 2 * this.all().length;
  }

  all(): T[] {
    this.#references = this.#references.filter((reference) => reference.deref());
    return this.#references.map((reference) => reference.deref() as T);
  }
}

export class Styles implements seam.Styles {
  readonly #guest: Guest;
  readonly #stale = new Set<ShadowRoot>();
  readonly #roots = new WeakList<ShadowRoot>();
  readonly #sheets = new WeakList<object>();
  readonly #promises = new WeakMap<object, object>();

  constructor(guest: Guest) {
    this.#guest = guest;
  }

  /** Takes the records of the style observer, and reports whether there were any. */
  changed(records: MutationRecord[]): boolean {
    for (const { target } of records) {
      const root = target.getRootNode() as ShadowRoot;
      if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host) this.#stale.add(root);
    }
    return records.length > 0;
  }

  stale(root: ShadowRoot): void {
    this.#stale.add(root);
    this.#guest.staleStyles();
  }

  takeStale(): ShadowRoot[] {
    const roots = [...this.#stale];
    this.#stale.clear();
    return roots;
  }

  addRoot(root: ShadowRoot): void {
    this.#roots.add(root);
  }

  roots(): ShadowRoot[] {
    return this.#roots.all();
  }

  addSheet(sheet: object): void {
    this.#sheets.add(sheet);
  }

  sheets(): object[] {
    return this.#sheets.all();
  }

  rulesOf(holder: object, interfaces: string[], found: object[] = []): object[] {
    for (const rule of (holder as Partial<CSSGroupingRule>).cssRules ?? []) {
      if (interfaces.includes(tagOf(rule))) found.push(rule);
      this.rulesOf(rule, interfaces, found);
    }
    return found;
  }

  markHosts(marker: string, upTo: string): void {
    const met = new Map<Element, boolean>();
    const mark = (element: Element | null | undefined): boolean => {
      if (!element || element.classList.contains(upTo)) return !!element;
      if (!met.has(element)) {
        const inside = mark(element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host);
        if (inside) element.toggleAttribute(marker, true);
        met.set(element, inside);
      }
      return met.get(element) as boolean;
    };
    for (const { host } of this.roots()) mark(host);
  }

  samePromise(real: object): object {
    const guest = this.#guest;
    if (!this.#promises.has(real)) {
      const promise = guest.follow(real as Promise<unknown>, (value) => scrub(guest, value));
      guest.own.add(promise);
      this.#promises.set(real, promise);
    }
    return this.#promises.get(real) as object;
  }

  observableArray(holder: object, name: string): object {
    return observableArray(slotOf(this.#guest, holder) as Slot, name);
  }
}
