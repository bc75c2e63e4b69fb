/** The link between a tame wrapper and the real object behind it. */

import { Stamp } from '../bridge/real.ts';
import type { Rule } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import type { Interface } from './interface.ts';
import type { Listener } from './listeners.ts';

/** Go's verdict on a real object: its interface, and the vtable.Guard bits that it carries. */
export interface Kind {
  iface: Interface;
  guard: number;
}

/** The guest's own value behind each function that the browser was given. */
export const callbacks = new WeakMap<object, object>();

/** An event as one guest last met it. The browser forgets its targets once it leaves a shadow tree. */
class Meeting {
  target: unknown = undefined;
  currentTarget: unknown = undefined;
  relatedTarget: EventTarget | null | undefined = undefined;
  /** Whose listener heard it last. */
  last: Slot | undefined = undefined;
}

export function meeting(event: Slot): Meeting {
  event.met ??= new Meeting();
  return event.met;
}

export class Slot {
  tame!: object;
  readonly real: object;
  readonly guest: Guest;
  readonly iface: Interface;
  readonly guard: number;
  /** The wrapper that this one came from and is lost with: that of a node, or of an object that is tied to one. */
  origin: Slot | undefined = undefined;
  /** The element whose style, tokens or data this is, if fast paths may use it. */
  owner: Slot | undefined = undefined;
  rules: Map<string, Rule> | undefined = undefined;
  listeners: Listener[] | undefined = undefined;
  met: Meeting | undefined = undefined;
  /** Results that must stay the same, by member name. */
  kept: Map<string, unknown> | undefined = undefined;

  constructor(real: object, guest: Guest, kind: Kind) {
    this.real = real;
    this.guest = guest;
    this.iface = kind.iface;
    this.guard = kind.guard;
  }

  keep<T>(name: string, value: T): T {
    this.kept ??= new Map();
    this.kept.set(name, value);
    return value;
  }
}

/** A private field is the brand: no look-alike, heir or proxy of a wrapper has it. */
export class Tame extends Stamp {
  readonly #slot: Slot;

  constructor(object: object, slot: Slot) {
    super(object);
    this.#slot = slot;
  }

  static slot(value: unknown): Slot | undefined {
    return typeof value === 'object' && value !== null && #slot in value ? value.#slot : undefined;
  }

  /** Faster than slot, but throws unless the value is a wrapper. */
  static must(value: unknown): Slot {
    return (value as Tame).#slot;
  }
}

/** A second brand for the receivers of hot methods. They have so few shapes that the engine can tell them at a glance. */
export class Hot extends Stamp {
  readonly #slot: Slot;

  constructor(object: object, slot: Slot) {
    super(object);
    this.#slot = slot;
  }

  static slot(value: unknown): Slot | undefined {
    return typeof value === 'object' && value !== null && #slot in value ? value.#slot : undefined;
  }
}

/** The first guest to wrap an object finds it here, unseen by the container and faster than in a WeakMap. */
export class Link extends Stamp {
  #slot: Slot;

  constructor(real: object, slot: Slot) {
    super(real);
    this.#slot = slot;
  }

  static slot(real: object): Slot | undefined {
    return #slot in real ? real.#slot : undefined;
  }

  static replace(real: object, slot: Slot): void {
    (real as Link).#slot = slot;
  }
}
