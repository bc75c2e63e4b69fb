import { extend } from '../extend.js';

extend({
  recipes: {
    Highlight() {
      const range = new Range();
      range.selectNodeContents(document.body);
      return new Highlight(range);
    },
    HighlightRegistry: () => CSS.highlights,
  },
});
