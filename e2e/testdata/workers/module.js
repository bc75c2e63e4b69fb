import * as all from './counter.js';
import { count, raise } from './counter.js';
import data from './data.json' with { type: 'json' };

export const cycle = () => 'cycle';
raise();
self.onmessage = async () => {
  const again = await import(import.meta.resolve('./counter.js'));
  const missing = await import('./missing.js').catch((error) => error.name);
  postMessage([count, all.default(), again === all, data, new URL(import.meta.url).pathname, missing, typeof this]);
};
