// What libraries of components do, look for, or add where it is missing.
record('a symbol for metadata', () => {
  'use strict';
  Symbol.metadata ??= Symbol('metadata');
  return typeof Symbol.metadata;
});
record('second names', () => [WebKitCSSMatrix === DOMMatrix, webkitURL === URL, new WebKitCSSMatrix('translate(3px, 4px)').m41]);
record('the geometry of SVG', () => {
  const svg = stage('<svg></svg>');
  return [
    svg.createSVGRect() instanceof SVGRect,
    svg.createSVGPoint() instanceof SVGPoint,
    svg.createSVGMatrix() instanceof SVGMatrix,
  ];
});
window.onerror = () => true;
Object.entries({
  shadow: (element) => element.attachShadow({ mode: 'closed' }).append('text'),
  internals: (element) => element.attachInternals().states.add('fresh'),
  aria: (element) => Object.assign(element.attachInternals(), { role: 'button', ariaLabel: 'a' }),
  'shadow-and-attribute': (element) => element.attachShadow({ mode: 'open' }).host.setAttribute('a', ''),
}).forEach(([name, prepare]) => {
  record(`a constructor with ${name}`, () => {
    class Prepared extends HTMLElement {
      constructor() {
        super();
        prepare(this);
      }
    }
    customElements.define(`with-${name}`, Prepared);
    const made = document.createElement(`with-${name}`);
    return [made instanceof Prepared, made.matches(':defined'), made];
  });
});
