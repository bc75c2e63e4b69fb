/** Reads a guest's class into a definition, once and in the standard's order. */

import { type Handler, isObject, read } from '../../bridge/real.ts';
import type { ElementPlan } from '../../bridge/seam.gen.ts';
import * as go from '../../bridge/services.gen.ts';
import type { Guest } from '../../guests/guest.ts';
import { converter } from '../convert.ts';
import type { Custom } from './custom.ts';

const LIFECYCLE = ['connected', 'disconnected', 'connectedMove', 'adopted', 'attributeChanged'] as const;
export const OF_FORMS = ['formAssociated', 'formReset', 'formDisabled', 'formStateRestore'] as const;
export type Callback = (typeof LIFECYCLE)[number] | (typeof OF_FORMS)[number];

const toNames = converter({ sequence: 'string' });
const probe = { construct: (): object => probe };

/** Tells without running any of the guest's code. */
export function isConstructor(value: unknown): value is Handler {
  try {
    return !!Reflect.construct(new Proxy(value as Handler, probe), []);
  } catch {
    return false;
  }
}

export class Definition {
  readonly name: string;
  readonly extends: string | undefined;
  readonly maker: Handler;
  readonly plan: ElementPlan;
  readonly callbacks = new Map<Callback, Handler>();
  readonly observed: Set<string>;
  /** The real names of those attributes. */
  readonly observedReal: Set<string>;
  readonly disabled: string[];
  readonly formAssociated: boolean;
  /** The elements that are being upgraded. One whose constructor has called its base is null. */
  readonly upgrading: (Custom | null)[] = [];
  /** An element that createElement has made, for the constructor to take. */
  spare: Element | undefined;
  /** What new elements are cloned from. */
  model: Element | undefined;

  constructor(guest: Guest, name: string, base: string | undefined, maker: Handler, plan: ElementPlan) {
    this.name = name;
    this.extends = base;
    this.maker = maker;
    this.plan = plan;
    const names = (key: string): string[] => {
      const given = read(maker, key);
      return given === undefined ? [] : (toNames(given, guest) as string[]);
    };
    const prototype = read(maker, 'prototype');
    if (!isObject(prototype)) throw new TypeError("the constructor's prototype is not an object");
    this.#take(prototype, LIFECYCLE);
    this.observed = new Set(this.callbacks.has('attributeChanged') ? names('observedAttributes') : []);
    this.observedReal = new Set([...this.observed].flatMap((each) => go.realAttributeNames(each)));
    this.disabled = names('disabledFeatures');
    this.formAssociated = !!read(maker, 'formAssociated');
    if (this.formAssociated) this.#take(prototype, OF_FORMS);
  }

  #take(prototype: object, names: readonly Callback[]): void {
    for (const name of names) {
      const callback = read(prototype, `${name}Callback`);
      if (typeof callback === 'function') this.callbacks.set(name, callback as Handler);
      else if (callback !== undefined) throw new TypeError(`the ${name}Callback is not a function`);
    }
  }
}
