import type { Slot } from '../slot.ts';
import type { Definition } from './definition.ts';

/** An element that is custom, or has been chosen to be. */
export class Custom {
  readonly slot: Slot;
  readonly real: Element;
  state: 'undefined' | 'failed' | 'constructing' | 'custom' = 'undefined';
  definition: Definition | undefined;
  readonly waiting: (() => void)[] = [];
  /** What it was last told, or would have been. */
  connected = false;
  document: Document;
  values: Map<string, string | null> | undefined;
  internals: ElementInternals | undefined;
  internalsGiven = false;

  constructor(slot: Slot) {
    this.slot = slot;
    this.real = slot.real as Element;
    this.document = this.real.ownerDocument;
  }
}
