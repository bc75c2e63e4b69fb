import { extend } from '../extend.js';
import { keep } from '../objects.js';

extend({
  gather() {
    for (const type of ['loading', 'loadingdone', 'loadingerror']) document.fonts.addEventListener(type, keep);
    const face = new FontFace('gathered', 'url(allowed-font)');
    document.fonts.add(face);
    keep(face.load());
  },
});
