/** Evaluates a guest's code in its compartment, after Go has rewritten it. SES confines it either way. */
import { SOURCE_MARK } from '../bridge/errors.ts';

import type { Handler } from '../bridge/real.ts';
import type { Goal } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { dress } from '../wrappers/dress.ts';
import type { Slot } from '../wrappers/slot.ts';
import { Modules } from './modules.ts';
import { TopLevel, withScope } from './scopes.ts';

/** rewrite.Helper */
const HELPER = '$d___';

const functionKinds: Record<string, [string, object]> = {
  Function: ['function', Function.prototype],
  AsyncFunction: ['async function', Object.getPrototypeOf(async () => {})],
  GeneratorFunction: ['function*', Object.getPrototypeOf(function* () {})],
};

/** Stands for an object whose constructor is being assigned, which must work even if it inherits a frozen one. */
const heir = harden((object: object) => ({
  set constructor(value: unknown) {
    if (Reflect.set(object, 'constructor', value)) return;
    Object.defineProperty(object, 'constructor', { value, writable: true, enumerable: true, configurable: true });
  },
}));

export class Scripts {
  readonly #guest: Guest;
  readonly topLevel: TopLevel;
  readonly modules: Modules;

  constructor(guest: Guest) {
    this.#guest = guest;
    this.topLevel = new TopLevel(guest.global);
    this.modules = new Modules(guest);
  }

  /** Gives the guest an eval and a Function that rewrite too, and the helpers that rewritten code calls. */
  install(): void {
    const { global } = this.#guest;
    const { topLevel } = this;
    const evaluate = (source: unknown): unknown => (typeof source === 'string' ? this.run(source, 'eval') : source);
    const helper = Object.freeze({
      global,
      self: (value: unknown): unknown => (typeof value === 'object' ? (value ?? global) : Object(value ?? global)),
      variable: topLevel.variable.bind(topLevel),
      lexical: topLevel.lexical.bind(topLevel),
      define: topLevel.define.bind(topLevel),
      scope: withScope,
      heir,
      eval: (scope: object, source: unknown): unknown =>
        typeof source === 'string' ? this.run(source, 'direct', undefined, undefined, scope) : source,
      import: (base: unknown, specifier: unknown, options: ImportCallOptions | undefined): Promise<object> =>
        this.modules.import(specifier, `${base}`, options),
      sample: (kind: string): object => Object.create({ constructor: this.#functionConstructor(kind) }),
    });
    for (const each of Object.values(helper)) if (each !== global) Object.freeze(each);
    Object.defineProperty(global, HELPER, { value: helper });
    global.eval = dress(evaluate, 'eval', 1);
    global.Function = this.#functionConstructor('Function');
  }

  #functionConstructor(name: string): object {
    const [keyword, prototype] = functionKinds[name] as [string, object];
    const run = (source: string): unknown => this.run(source, 'function');
    function Constructor(...given: unknown[]): unknown {
      const params = given.map((part) => `${part}`);
      const body = params.pop() ?? '';
      return run(`(${keyword} anonymous(${params.join(',')}\n) {\n${body}\n})`);
    }
    return dress(Object.defineProperty(Constructor, 'prototype', { value: prototype }), name, 1);
  }

  /** Compiles the text of an event handler attribute. */
  handler(source: string, { real, guest }: Slot): Handler {
    return this.run(go.handlerSource(guest, real as EventTarget, source), 'function', 'handler') as Handler;
  }

  run(source: string, goal: Goal, filename: string = goal, base?: string, scope?: object): unknown {
    const { code, strict } = go.rewriteScript(this.#guest, source, goal, base);
    this.topLevel.begin(code);
    return this.evaluate(code, filename, strict, scope);
  }

  evaluate(code: string, filename: string, strict: boolean, scope?: object): unknown {
    const { compartment, key } = this.#guest;
    const url = filename.replace(/#.*/s, '').replace(/[^!-~]|[<>"'`(]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
    return compartment.evaluate(`${code}\n//# sourceURL=${url}${SOURCE_MARK}${key}`, {
      sloppyGlobalsMode: !strict,
      // A direct eval finds the guest's own eval, so there is nothing to reject.
      __rejectSomeDirectEvalExpressions__: false,
      __moduleShimLexicals__: this.topLevel.lexicals(scope),
    } as object);
  }
}
