import { declarations, sheet } from '../css.js';
import { extend } from '../extend.js';
import { namespaces, placed, styled, svg } from '../objects.js';
import { chance, pick } from '../random.js';
import { url } from '../text.js';

const firstRule = (text) => () => styled(text).cssRules[0];

function adopted() {
  const made = new CSSStyleSheet();
  made.replaceSync(sheet());
  const root = chance(0.5) ? document : placed(document.createElement('div')).attachShadow({ mode: 'open' });
  root.adoptedStyleSheets.push(made);
  return made;
}

const animation = (tag) => () => {
  const element = document.createElementNS(namespaces[1], tag);
  const attributes = [
    ['attributeName', pick(['href', 'xlink:href', 'class', 'cursor', 'fill', 'mask', 'filter', 'x'])],
    [pick(['to', 'values']), pick([url(), `url(${url()})`, `url("a;url(${url()})")`, '9'])],
    ['dur', '1s'],
  ];
  for (const pair of chance(0.5) ? attributes : attributes.reverse()) element.setAttribute(...pair);
  return (pick(svg().children) ?? svg()).appendChild(element);
};

extend({
  recipes: {
    CSSContainerRule: firstRule('@container (width > 1rem) { * { top: 0 } }'),
    CSSCounterStyleRule: firstRule('@counter-style a { system: cyclic; symbols: a }'),
    CSSFontFaceRule: firstRule('@font-face { font-family: a }'),
    CSSImportRule: () => firstRule(`@import "${url()}" layer print;`)(),
    CSSLayerBlockRule: firstRule('@layer a { * { top: 0 } }'),
    CSSLayerStatementRule: firstRule('@layer a, b;'),
    CSSNamespaceRule: firstRule('@namespace a "b";'),
    CSSNestedDeclarations: () => styled('* { * { } top: 0 }').cssRules[0].cssRules[1],
    CSSPageRule: firstRule('@page { margin: 0 }'),
    CSSPropertyRule: firstRule('@property --a { syntax: "*"; inherits: true }'),
    CSSScopeRule: firstRule('@scope (p) { * { top: 0 } }'),
    CSSStartingStyleRule: firstRule('@starting-style { * { top: 0 } }'),
    CSSStyleSheet: () => (chance(0.5) ? adopted() : styled(sheet())),
    SVGAnimateElement: animation('animate'),
    SVGAnimateMotionElement: animation('animateMotion'),
    SVGAnimateTransformElement: animation('animateTransform'),
    SVGAnimationElement: animation('animate'),
    SVGSetElement: animation('set'),
  },
  hints: [
    [/^CSSStyleSheet\.replace/, sheet],
    [/^CSSKeyframesRule\.appendRule/, () => `from, to { ${declarations()} }`],
    [/^CSSCounterStyleRule\./, () => `url(${url()})`],
  ],
});
