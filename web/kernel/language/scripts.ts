/** Evaluates a guest's code in its realm, after Go has rewritten it. The evaluator confines it either way. */

import type { Foreign, Handler } from '../bridge/real.ts';
import { isObject } from '../bridge/real.ts';
import type { Goal, Rewritten } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import { place } from '../bridge/traces.ts';
import type { Guest } from '../guests/guest.ts';
import { dress } from '../wrappers/dress.ts';
import type { Slot } from '../wrappers/slot.ts';
import { Modules } from './modules.ts';
import { rewrite, sourceFor } from './rewrites.ts';
import { TopLevel } from './scopes.ts';
import { whereIs } from './syntax.ts';

/** The one global that rewritten code needs. It finds its other helpers there. */
const HELPER = '$d___';

/** What the call of a direct eval tells of the code around it. */
interface Caller {
  link: Foreign;
  self: unknown;
  strict: boolean;
}

const functionKinds: Record<string, [string, object]> = {
  Function: ['function', Function.prototype],
  AsyncFunction: ['async function', Object.getPrototypeOf(async () => {})],
  GeneratorFunction: ['function*', Object.getPrototypeOf(function* () {})],
  AsyncGeneratorFunction: ['async function*', Object.getPrototypeOf(async function* () {})],
};

const bare = <T extends object>(object: T): T => Object.freeze(Object.setPrototypeOf(object, null));

export class Scripts {
  readonly #guest: Guest;
  readonly topLevel: TopLevel;
  readonly modules: Modules;
  /** The evaluation that is about to start. Its first statement takes this. */
  #starting: { caller: object | undefined; started: boolean } | undefined;

  constructor(guest: Guest) {
    this.#guest = guest;
    this.topLevel = new TopLevel(guest.global);
    this.modules = new Modules(guest);
  }

  /** Gives the guest an eval and a Function that rewrite too, and the helpers that rewritten code calls. */
  install(): void {
    const { global, realm, stopwatch } = this.#guest;
    const { topLevel } = this;
    const { lexicals } = topLevel;
    const evaluate = realm.lend(dress((text: unknown) => (typeof text === 'string' ? this.run(text, 'eval') : text), 'eval', 1));
    const ofKernel: Record<string, (...args: Foreign[]) => unknown> = {
      begin: () => {
        const starting = this.#starting;
        if (starting) starting.started = true;
        return bare({ $g___: global, $l___: lexicals, $c___: stopwatch?.counter, $e___: starting?.caller });
      },
      tick: () => stopwatch?.tick(),
      stores: (names) => realm.stores(`${names}`),
      variable: (name, get, set) => topLevel.variable(`${name}`, get, set),
      lexical: (name, get, set) => topLevel.lexical(`${name}`, get, set),
      define: (name, value) => topLevel.define(`${name}`, value),
      undeclare: (name) => topLevel.undeclare(`${name}`),
      eval: (callee, link, self, strict, ...args) => {
        if (callee !== evaluate) return Reflect.apply(callee, undefined, args);
        return typeof args[0] === 'string' ? this.run(args[0], 'direct', 'eval', undefined, { link, self, strict }) : args[0];
      },
      import: (base, specifier, options) => this.modules.import(specifier, `${base}`, options),
      sample: (kind) => Object.create(bare({ constructor: this.#functionConstructor(kind) })),
    };
    const helper: Record<string, object> = { ...realm.support.helpers, ...realm.support.helpersFor(global, lexicals) };
    for (const [name, each] of Object.entries(ofKernel)) helper[name] = realm.lend(each);
    for (const each of Object.values(helper)) Object.freeze(each);
    const open = { writable: true, configurable: true };
    const maker = this.#functionConstructor('Function');
    Object.defineProperties(global, {
      [HELPER]: { value: bare(helper) },
      eval: { value: evaluate, ...open },
      Function: { value: maker, ...open },
    });
    realm.offer?.(maker);
    for (const name of realm.offer ? Object.keys(functionKinds).slice(1) : []) {
      realm.offer?.(Object.setPrototypeOf(this.#functionConstructor(name), maker));
    }
  }

  #functionConstructor(name: string): { prototype: object } {
    const { realm } = this.#guest;
    const [keyword, prototype] = functionKinds[name] as [string, object];
    const run = (text: string): unknown => this.run(text, 'eval', 'function');
    function Constructor(this: unknown, ...given: unknown[]): unknown {
      const params = given.map((part) => `${part}`);
      const body = params.pop() ?? '';
      const made = run(`(${keyword} anonymous(${params.join(',')}\n) {\n${body}\n})`);
      return new.target && (new.target as unknown) !== Constructor
        ? Object.setPrototypeOf(made, Object.getPrototypeOf(this))
        : made;
    }
    return realm.lend(dress(Object.defineProperty(Constructor, 'prototype', { value: realm.builtIn(prototype) }), name, 1));
  }

  /** Compiles the text of an event handler attribute. */
  handler(text: string, { real, guest }: Slot): Handler {
    return this.run(go.handlerSource(guest, real as EventTarget, text), 'eval', 'handler') as Handler;
  }

  run(text: string, goal: Goal, filename: string = goal, base?: string, caller?: Caller): unknown {
    this.#guest.requireRunning();
    const rewritten = rewrite(this.#guest, text, goal, base, !!caller?.strict);
    return this.evaluate(text, rewritten, filename, caller && this.#seenByEval(caller));
  }

  /** The link is the guest's own value, so this only does what the guest could. */
  #seenByEval({ link, self }: Caller): object {
    const declare = (name: string, ...value: unknown[]): void => {
      const holder = link.declare(name) ?? this.topLevel.declare(`${name}`);
      if (value.length > 0) Reflect.set(holder, name, value[0]);
    };
    return bare({ link, self, declare: this.#guest.realm.lend(declare) });
  }

  evaluate(text: string, rewritten: Rewritten, filename: string, caller?: object): unknown {
    const { failure } = rewritten;
    const { realm, key } = this.#guest;
    const source = sourceFor(this.#guest, filename, text, rewritten);
    const unreadable = (): never => {
      const error = realm.error(new SyntaxError(failure?.why)) as object;
      place(error, source.url, `${key}`, failure?.line as number, failure?.column as number);
      throw error;
    };
    if (failure?.tryAnyway === false) unreadable();
    const starting = { caller, started: false };
    this.#starting = starting;
    try {
      return failure ? realm.evaluate(`${HELPER}.begin();${source.code}`, true) : realm.evaluate(source.code);
    } catch (error) {
      const prototype = !starting.started && isObject(error) && Object.getPrototypeOf(error);
      if (prototype !== SyntaxError.prototype && prototype !== realm.builtIn(SyntaxError.prototype)) throw error;
      if (failure) unreadable();
      const { line, column } = whereIs(error as object);
      place(error as object, source.url, `${source.mark}.${source.id}`, line, column);
      throw error;
    } finally {
      this.#starting = undefined;
    }
  }
}
