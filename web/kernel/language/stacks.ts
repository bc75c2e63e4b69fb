/**
 * Gives an app the stacks of its errors, with its own frames only.
 *
 * V8 hands Error.prepareStackTrace objects that reveal the this and the function
 * of each sloppy frame: the real global, or the container's. It reads that property
 * from the realm's original Error, where it is fixed here as an accessor that always
 * gives our function. An app's own hook is called by ours, with copies made from text.
 *
 * Those objects, and their list, inherit from the prototypes of whichever realm reads the
 * stack, so no hook may look up on them anything that they do not have themselves. The hook
 * is that of the realm which made the error: for the kernel's see lockdown.ts, and the
 * container's is never asked, since a stack is captured only on an object that is made here.
 */

import type { Foreign, Handler } from '../bridge/real.ts';
import { isObject } from '../bridge/real.ts';
import { type Frame, guestFrames, traces } from '../bridge/traces.ts';
import type { Realm } from './realm.ts';

const heading = Error.prototype.toString;

/** The part of V8's CallSite that libraries use. */
function callSite({ filename, lineno, colno, text }: Frame, realm: Realm): object {
  const name = /^\s*at (?:new |async )?(\S+) .*\(/.exec(text)?.[1] ?? null;
  const answers = {
    ...{ getFileName: filename, getScriptNameOrSourceURL: filename, getLineNumber: lineno, getColumnNumber: colno },
    ...{ getFunctionName: name, getMethodName: null, getTypeName: null, getThis: undefined, getFunction: undefined },
    ...{ getEvalOrigin: undefined, isEval: false, isNative: false, isToplevel: true, isConstructor: false, isAsync: false },
    toString: text.replace(/^\s*at /, ''),
  };
  return realm.adopt(Object.fromEntries(Object.entries(answers).map(([method, answer]) => [method, realm.lend(() => answer)])));
}

/** Takes the real window of a realm in which no guest code has run yet. */
export function tameStacks(real: Foreign, key: number, realm: Realm): void {
  const { Error: RealError, Object: RealObject } = real;
  const own = (error: unknown, trace: string): Frame[] => {
    if (isObject(error) && !traces.has(error)) traces.set(error, trace);
    return guestFrames(trace).filter(({ guest }) => guest === key);
  };

  let hook: unknown;
  /** The object that each holder of a captured stack stands for. */
  const subjects = new WeakMap<object, object>();
  const prepare = realm.lend((holder: object, sites: object[]): unknown => {
    const error = subjects.get(holder) ?? holder;
    let trace = '';
    for (let i = 0; i < sites.length; i++) trace += `\n    at ${sites[i]?.toString()}`;
    const frames = own(error, trace);
    if (typeof hook !== 'function') return [heading.call(error), ...frames.map(({ text }) => text)].join('\n');
    return Reflect.apply(hook, RealError, [error, realm.adopt(frames.map((frame) => callSite(frame, realm)))]);
  });
  const set = (value: unknown): void => {
    hook = value === prepare ? undefined : value;
  };
  Object.defineProperties(RealError, realm.lendAll({ prepareStackTrace: { get: () => prepare, set, configurable: false } }));

  // Firefox has no such hook, and an accessor on the prototype.
  const native = Object.getOwnPropertyDescriptor(RealError.prototype, 'stack')?.get as Handler | undefined;
  const lines = (error: unknown, trace: unknown): string =>
    own(error, `${trace}`).reduce((all, { text }) => `${all}${text}\n`, '');
  const { get, captureStackTrace } = {
    get(this: unknown): string {
      return lines(this, native?.call(this));
    },
    captureStackTrace(error: unknown, above: unknown): void {
      if (!isObject(error)) throw new TypeError('Invalid argument');
      const holder = Object.setPrototypeOf(RealObject(), null);
      subjects.set(holder, error);
      Reflect.apply(capture, RealError, [holder, typeof above === 'function' ? above : lentCapture]);
      const value = native ? lines(error, holder.stack) : holder.stack;
      Object.defineProperty(error, 'stack', { value, writable: true, configurable: true });
    },
  };
  const [capture, lentCapture] = [RealError.captureStackTrace, realm.lend(captureStackTrace)];
  if (native) Object.defineProperties(RealError.prototype, realm.lendAll({ stack: { get } }));
  if (capture) Object.defineProperty(RealError, 'captureStackTrace', { value: lentCapture });
}
