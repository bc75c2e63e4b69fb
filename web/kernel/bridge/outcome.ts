/** How an operation of the container ends, as plain data. */

import { describeError } from './errors.ts';
import type { Outcome } from './protocol.ts';
import { isObject } from './real.ts';

/** Never throws, so that no object of a guest can reach the container. */
export function outcome(task: () => unknown, describe = describeError): Outcome {
  try {
    return { value: task() };
  } catch (error) {
    return failed(error, describe);
  }
}

export function failed(error: unknown, describe = describeError): Outcome {
  return isObject(error) ? { failure: describe(error) } : { thrown: error };
}
