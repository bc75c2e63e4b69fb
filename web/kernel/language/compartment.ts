/** A gadget's realm: a compartment of the kernel's own, whose built-ins SES has frozen. */
import { asTheyAre } from '../bridge/exceptions.ts';
import type { Foreign } from '../bridge/real.ts';
import { refused } from './frozen.ts';
import { withoutPhases } from './imports.ts';
import type { Realm } from './realm.ts';
import { guardedStores } from './stores.ts';
import { makeSupport } from './support.ts';

const support = harden(makeSupport());
/** It has nothing but the built-ins, and no guest's code runs in it. */
const workshop = new Compartment();
const same = <T>(value: T): T => value;

export function makeCompartment(): Realm {
  const compartment = new Compartment();
  return {
    global: compartment.globalThis,
    support,
    evaluate: (code, sloppyGlobalsMode = false) =>
      // A direct eval finds the guest's own eval, so there is nothing to reject.
      compartment.evaluate(withoutPhases(code), { sloppyGlobalsMode, __rejectSomeDirectEvalExpressions__: false } as object),
    stores: (names) => (workshop.evaluate(guardedStores(names)) as Foreign)(refused),
    furnish: Object.defineProperties,
    builtIn: same,
    adopt: same,
    error: same,
    promise,
    ...asTheyAre,
  };
}

const promise: Realm['promise'] = (executor) => new Promise(executor);
