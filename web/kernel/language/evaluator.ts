/**
 * Evaluates an app's code in its realm, with an ordinary object for its global.
 *
 * The realm's real global is a frame's window, whose top is the container. Code
 * could come by it, or by the means to run code that does, in these ways and no other:
 *
 * 1. A free name. The outermost scope claims every name, so no search gets past it.
 *    It is a proxy whose handler and target belong to the kernel and are frozen. It
 *    answers nothing for Symbol.unscopables, so it never lets a name through.
 * 2. The this of sloppy code. A direct eval in a strict function is strict, and so is
 *    all that is nested in it. The function that holds the with statements is sloppy,
 *    but has returned before any guest code runs, and its this and arguments are shadowed.
 * 3. The real eval, called indirectly. The innermost scope gives it once: to the line
 *    below, which calls it with no guest code in between. Each evaluation has a scope
 *    of its own, so if the stack overflows before that line, no code ever runs in it.
 * 4. The four real function constructors. See app-realm.ts.
 * 5. The frames of a stack trace. See stacks.ts.
 * 6. import(), which ignores scopes. See imports.ts.
 *
 * None of this depends on the rewriter, and none of it on anything that an app can
 * change: the scopes have no prototype, and the text below uses no built-in.
 */
import type { Foreign, Handler } from '../bridge/real.ts';
import { withoutImports } from './imports.ts';

/** The names that every window has as constants. An engine finds these without a search. */
const CONSTANTS = 'window, document, top, NaN, Infinity, $d___';

const SCOPES = `with (this.end) with (this.global) with (this.once) {
  const { ${CONSTANTS} } = this.global;
  return function () { 'use strict'; return eval(arguments[0]); };
}`;

export type Evaluator = (code: string, implicitGlobals?: boolean) => unknown;

/** Takes the real window of a realm in which no guest code has run yet. */
export function makeEvaluator(real: Foreign, global: object): Evaluator {
  const { eval: realEval, Function: RealFunction, ReferenceError: Missing } = real;
  const enter = new RealFunction(SCOPES);
  const missing = (name: string | symbol): never => {
    throw new Missing(`${String(name)} is not defined`);
  };
  const [strictEnd, sloppyEnd] = [false, true].map((creates) => {
    const handler: ProxyHandler<object> = {
      has: () => true,
      get: () => undefined,
      set: (_, name, value) => (creates ? Reflect.set(global, name, value) : missing(name)),
    };
    return new Proxy(Object.freeze(Object.create(null)), Object.freeze(handler));
  });
  return (code, implicitGlobals) => {
    const vetted = withoutImports(code);
    const once = Object.create(null);
    const run: Handler = Reflect.apply(
      enter,
      { __proto__: null, end: implicitGlobals ? sloppyEnd : strictEnd, global, once },
      [],
    );
    const get = (): unknown => delete once.eval && realEval;
    Object.defineProperty(once, 'eval', { get, configurable: true });
    return Reflect.apply(run, global, [vetted]);
  };
}
