/** A live collection for a selector, where the DOM has none to offer. */
export class LiveQuery {
  readonly #root: ParentNode;
  readonly #selector: string;
  readonly #observer = new MutationObserver(() => this.#forget());
  #found: Element[] | undefined;

  constructor(root: ParentNode, selector: string) {
    this.#root = root;
    this.#selector = selector;
  }

  #forget(): void {
    this.#found = undefined;
    this.#observer.disconnect();
  }

  get #items(): Element[] {
    if (this.#observer.takeRecords().length > 0) this.#forget();
    if (!this.#found) {
      this.#found = [...this.#root.querySelectorAll(this.#selector)];
      this.#observer.observe(this.#root, { subtree: true, childList: true, attributes: true });
      // While it observes, the root keeps this collection alive.
      setTimeout(() => this.#forget());
    }
    return this.#found;
  }

  get length(): number {
    return this.#items.length;
  }

  item(index: number): Element | null {
    return this.#items[index >>> 0] ?? null;
  }

  namedItem(name: string): Element | null {
    return this.#items.find((element) => name && (element.id === name || element.getAttribute('name') === name)) ?? null;
  }
}

/** A collection of one element and then the items of a live one. */
export class Prefixed {
  readonly #first: Element[];
  readonly #rest: HTMLCollection;

  constructor(first: Element, rest: HTMLCollection) {
    this.#first = [first];
    this.#rest = rest;
  }

  get length(): number {
    return this.#rest.length + 1;
  }

  item(index: number): Element | null {
    return this.#first[index >>> 0] ?? this.#rest.item((index >>> 0) - 1);
  }

  namedItem(name: string): Element | null {
    return this.#first.find((element) => name && element.id === name) ?? this.#rest.namedItem(name);
  }
}
