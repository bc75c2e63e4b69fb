import { extend } from '../extend.js';
import { keep } from '../objects.js';

extend({
  gather() {
    keep(new PerformanceObserver(keep)).observe({ type: 'mark' });
    performance.mark('a');
  },
});
