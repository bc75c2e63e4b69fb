/** The object through which Go does what it cannot do itself. */

import { makeError, Refusal } from '../bridge/errors.ts';
import { frame } from '../bridge/imports.ts';
import { needStack } from '../bridge/module.ts';
import type { Config } from '../bridge/protocol.ts';
import { invoke } from '../bridge/real.ts';
import type { Kernel } from '../bridge/seam.gen.ts';
import { descendants } from '../wrappers/allowance.ts';
import { deserialize } from '../wrappers/clone.ts';
import { follow, takerOf } from '../wrappers/custody.ts';
import { interfaceNamed } from '../wrappers/interface.ts';
import { provocation, stopProvoked } from '../wrappers/listeners.ts';
import { LiveQuery, Prefixed } from '../wrappers/live-query.ts';
import { takesMarkup } from '../wrappers/quick/markup.ts';
import { inBox, originOf } from '../wrappers/quick/nodes.ts';
import { aliases, keptReaders, known } from '../wrappers/scrub.ts';

export const makeKernel = ({ options, whitelists }: Config): Kernel => ({
  options,
  whitelists,
  get provoked() {
    return !!provocation.by;
  },
  stopProvoked,
  mark(real, name, guard) {
    // Installing an interface calls Go, so it waits until the object is wrapped.
    known.set(real, {
      name,
      guard,
      get iface() {
        return interfaceNamed(name);
      },
    });
  },
  alias: (box, root) => void aliases.set(box, root),
  markClone: (clone) => void keptReaders.set(clone, deserialize),
  error: makeError,
  fail(name, message) {
    frame.thrown = new Refusal(name, message);
  },
  needStack,
  resolve: (reference, base) => URL.parse(reference, base)?.href,
  liveQuery: (root, selector) => new LiveQuery(root, selector),
  prefixed: (first, rest) => new Prefixed(first, rest),
  invokeThen: (target, method, args, then) => then(invoke(target, method, args)),
  ifTrusted: (listener) => (event) => (event as Event).isTrusted && listener(event),
  takesMarkup,
  inBox,
  originOf,
  descendants,
  follow,
  takerOf,
});
