import describe, { count, add as increment } from 'counter';
import * as all from 'here/all.js';
import data from './data.json' with { type: 'json' };

export function hoisted() {
  return 'hoisted';
}
export const late = 'late';

increment();
const dynamic = await import('./counter.js');
window.result = [
  count,
  all.count,
  dynamic.count,
  Object.keys(all),
  describe(),
  data.n,
  import.meta.url.split('/').pop(),
  all.space.early,
];
