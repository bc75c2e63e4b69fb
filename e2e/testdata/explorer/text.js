// Small texts that CSS, markup and arguments share.
import { below, either, oneOf } from './random.js';

/** What vocabulary.js has gathered. */
export const known = {};

export const name = oneOf('a b c d');

const dot = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

/** No URL names a host or has a slash, so however it is cut up or used, it leads to the test's own server. */
export const url = () =>
  either(
    () => `allowed-${below(1000)}`,
    () => `allowed-${below(1000)}`,
    () => `refused-${below(1000)}`,
    () => `refused-${below(1000)}`,
    () => `#${name()}`,
    () => `#${name()}`,
    () => ['', '#', '?q', ' #a', 'javascript:1', 'about:blank', dot][below(7)],
  );

/** None is so large that the browser would spend seconds on it. */
export const number = () => [0, 0, 0, 1, 1, 1, 2, 3, 5, 20, 100, 700, -1, -50, 0.5, Number.NaN][below(16)];
