/** The objects that must end with a guest if they live that long, each with the method that ends it. */

import type { Handler } from '../bridge/real.ts';

export class Endings {
  readonly #all = new Set<[WeakRef<object>, string]>();

  add(object: object, method: string): void {
    if (this.#all.size % 256 === 255) for (const entry of this.#all) if (!entry[0].deref()) this.#all.delete(entry);
    this.#all.add([new WeakRef(object), method]);
  }

  run(): void {
    for (const [reference, method] of this.#all)
      (reference.deref() as Record<string, Handler | undefined> | undefined)?.[method]?.();
    this.#all.clear();
  }
}
