var p = stage('<div><p id="a"><b>b</b></p><ol><li>one</li></ol></div>').firstChild;
var value = (name, element = p) => getComputedStyle(element).getPropertyValue(name);
var texts = (holder) => [...holder.cssRules].map((rule) => rule.cssText);
var fields = (object, names) => names.split(' ').map((name) => object[name]);
var styleOf = (textContent) => document.head.appendChild(Object.assign(document.createElement('style'), { textContent }));
function made(text, options) {
  const sheet = new CSSStyleSheet(options);
  sheet.replaceSync(text);
  return sheet;
}

record('a new sheet', () =>
  fields(new CSSStyleSheet(), 'type href title ownerNode ownerRule parentStyleSheet disabled media cssRules'),
);
record('options', () => {
  const sheet = new CSSStyleSheet({ disabled: true, media: 'screen, (min-width: 10px)', title: 'a' });
  const copy = new CSSStyleSheet({ media: sheet.media });
  return [
    fields(sheet, 'disabled title media'),
    `${copy.media}`,
    copy.media !== sheet.media,
    attempt(() => new CSSStyleSheet(1)),
  ];
});
record('an heir', () => {
  class Heir extends CSSStyleSheet {}
  const sheet = new Heir();
  document.adoptedStyleSheets = [sheet];
  return [sheet instanceof Heir, document.adoptedStyleSheets[0] === sheet];
});
record('replaceSync', () => {
  const sheet = made('@import "a.css"; #a { top: 1rem } nonsense');
  const { cssRules } = sheet;
  const before = texts(sheet);
  document.adoptedStyleSheets = [sheet];
  sheet.replaceSync('#a { top: 2px } b { top: 3vw }');
  return [
    before,
    cssRules === sheet.cssRules,
    cssRules.length,
    value('top'),
    value('top', p.firstChild),
    document.styleSheets.length,
  ];
});
record('what only a constructed sheet can do, and cannot', () => {
  const style = styleOf('');
  return [
    attempt(() => style.sheet.replaceSync('')),
    attempt(() => (document.adoptedStyleSheets = [style.sheet])),
    attempt(() => document.adoptedStyleSheets.push(style.sheet)),
    attempt(() => new CSSStyleSheet().insertRule('@import "a.css";')),
    attempt(() => (document.implementation.createHTMLDocument().adoptedStyleSheets = [new CSSStyleSheet()])),
    document.implementation.createHTMLDocument().adoptedStyleSheets,
    style.remove(),
  ];
});
record('the cascade', () => {
  const [one, two, style] = [made('p { order: 1 }'), made('p { order: 2 }'), styleOf('p { order: 3 }')];
  return [
    () => (document.adoptedStyleSheets = [one, two]),
    () => (document.adoptedStyleSheets = new Set([two, one])),
    () => document.adoptedStyleSheets.push(two),
    () => (two.disabled = true),
    () => (one.media = '(min-width: 601px)'),
    () => one.media.appendMedium('(width: 600px)'),
    () => (one.cssRules[0].style.order = 4),
    () => one.deleteRule(0),
    () => style.remove(),
  ].map((change) => change() === p || value('order'));
});
record('the observable array', () => {
  const sheets = [1, 2, 3].map((n) => made(`p { order: ${n} }`));
  const list = document.adoptedStyleSheets;
  const state = (change) => [attempt(change), list.map((sheet) => sheets.indexOf(sheet)), value('order')];
  return [
    () => (document.adoptedStyleSheets = []),
    () => [list === document.adoptedStyleSheets, Array.isArray(list), list instanceof Array],
    () => list.push(sheets[0], sheets[1]),
    () => (list[1] = sheets[2]),
    () => list.unshift(sheets[1]),
    () => list.splice(1, 1),
    () => list.reverse().length,
    () => Reflect.set(list, 5, sheets[0]),
    () => [Reflect.deleteProperty(list, 0), Reflect.set(list, 'length', 9), Reflect.preventExtensions(list)],
    () => (list.length = -1),
    () => list.push('a'),
    () => (list[0] = null),
    () => (document.adoptedStyleSheets = null),
    () => (document.adoptedStyleSheets = [...list, sheets[0]]),
    () => [Object.keys(list), 2 in list, 3 in list, Object.getOwnPropertyDescriptor(list, 'length').value],
    () => [Reflect.defineProperty(list, 0, { value: sheets[0] }), Reflect.defineProperty(list, 0, { get() {} })],
    () => (list.extra = 1) && list.extra,
    () => list.pop(),
    () => (list.length = 0),
  ].map(state);
});

var all = `@layer one, two.three; @namespace svg url(http://www.w3.org/2000/svg);
  #a > app-root, svg|a { top: 1rem; & b { top: 2px } left: 3vw; @media (width > 1px) { right: 4px } }
  @media screen and (min-width: 30em) { p { top: 0 } } @supports (display: grid) and (not (top: nope)) { p { top: 0 } }
  @font-face { font-family: "My Font"; src: url(a.woff2) format("woff2"), local(Arial); font-weight: 700; unicode-range: U+20-7F }
  @font-face { src: url(b.woff); font-family: Plain }
  @keyframes k { from { top: 1rem } 50%, to { top: 0 } } @layer two { p { top: 0 } } @layer { }
  @container side (min-width: 10rem) { p { top: 0 } } @scope (#a) to (app-root) { b { top: 0 } } @scope { }
  @property --size { syntax: "<length>"; inherits: false; initial-value: 4px } @property --any { syntax: "*"; inherits: true }
  @counter-style dots { system: cyclic; symbols: "*" "+"; suffix: " " }
  @page { margin: 1px } @page :first { size: a4 } @page wide:left { } @starting-style { p { top: 0 } }
  :host, :host(.a) > b, :host-context(#a) b, ::slotted(app-root), app-root::part(a b):hover, p:not(:host) { top: 0 }`;
for (const [i, rule] of [...made(all).cssRules].entries()) {
  record(`rule ${i}`, () => [
    rule,
    fields(rule, 'cssText type parentRule selectorText conditionText media name nameList start end containerName containerQuery'),
    fields(rule, 'syntax inherits initialValue system symbols suffix prefix namespaceURI length'),
    rule.style && [rule.style.cssText, ...rule.style, rule.style.parentRule === rule],
    [...(rule.cssRules ?? [])].map((inner) => [inner, inner.cssText, inner.keyText, inner.parentRule === rule]),
  ]);
}
var first = (text) => made(text).cssRules[0];
record('nested rules', () => {
  const rule = first('#a { top: 0 }');
  document.adoptedStyleSheets = [rule.parentStyleSheet];
  const added = ['& > b { order: 5 }', 'order: 6', '@media all { z-index: 7 }', '{', '@import "a";', ''].map((text) =>
    attempt(() => rule.insertRule(text, rule.cssRules.length)),
  );
  rule.cssRules[1].style.left = '2rem';
  return [added, rule.cssText, value('order', p.firstChild), value('order'), value('z-index'), value('left')];
});
record('errors of insertRule and deleteRule', () => {
  const sheet = made('p { top: 0 } @media all { }');
  return [sheet, sheet.cssRules[1]].flatMap((holder) => [
    ...['', 'p', 'a{} b{}', '@nope;', '@media', '@namespace a url(a);', '#1 {}'].map((text) =>
      attempt(() => holder.insertRule(text)),
    ),
    attempt(() => holder.insertRule('p {}', 9)),
    attempt(() => holder.insertRule()),
    attempt(() => holder.deleteRule(9)),
    attempt(() => holder.deleteRule()),
  ]);
});
record('addRule and removeRule', () => {
  const sheet = new CSSStyleSheet();
  return [
    sheet.addRule('#a', 'top: 0'),
    sheet.addRule(),
    sheet.addRule('b', '', 0),
    texts(sheet),
    sheet.removeRule(),
    texts(sheet),
  ];
});
record('keyframes', () => {
  const rule = first('@keyframes k { from { top: 0 } }');
  for (const text of ['50% { top: 1rem }', 'to { top: 2px }', 'nope { top: 0 }']) rule.appendRule(text);
  rule.deleteRule('from');
  rule.name = 'other';
  rule[1].keyText = '75%';
  return [rule.cssText, rule.findRule('50%').style.top, rule[2], attempt(() => (rule[0].keyText = 'x'))];
});
record('descriptors', () => {
  const [font, page, counter] = made(
    '@font-face { font-family: A } @page { } @counter-style c { system: cyclic; symbols: a }',
  ).cssRules;
  font.style.setProperty('src', 'url(c.woff)');
  font.style.fontFamily = '"B c"';
  page.selectorText = 'named:right';
  page.selectorText = '1';
  page.style.marginTop = '2px';
  Object.assign(counter, { name: 'd', symbols: '"x" y', pad: '2 "0"', range: 'nope' });
  return [font.style.fontFamily, font.style.src, font.cssText, page.cssText, counter.cssText];
});
record('fonts and properties come and go with their rules', () => {
  const sheet = made(
    '@font-face { font-family: Gone; src: local(Arial) } @property --n { syntax: "<integer>"; inherits: false; initial-value: 3 }',
  );
  const state = () => [value('--n'), [...document.fonts].map((face) => face.family)];
  return [
    () => (document.adoptedStyleSheets = [sheet]),
    () => (sheet.disabled = true),
    () => (sheet.disabled = false),
    () => sheet.deleteRule(0),
    () => (document.adoptedStyleSheets = []),
  ].map((change) => change() === p || state());
});
record('the sheets of elements', () => {
  const list = document.styleSheets;
  const style = Object.assign(styleOf('p { top: 0 }'), { title: 'main' });
  const { sheet } = style;
  const before = [list === document.styleSheets, list.length, list[0] === sheet, list.item(1), sheet.title];
  style.textContent = 'b { top: 0 }';
  const second = style.sheet;
  style.remove();
  return [before, second === sheet, texts(sheet), list.length, sheet.ownerNode, second.ownerNode];
});
record('registerProperty', () => [
  ...[
    { name: 'a' },
    { name: '' },
    { name: '--r', syntax: '<length>' },
    { name: '--r', syntax: '<length>', initialValue: '1in' },
    { name: '--r' },
  ].map((definition) => attempt(() => CSS.registerProperty({ inherits: false, ...definition }))),
  value('--r'),
  CSS.supports('selector(:host)'),
]);

recordLater('replace', async () => {
  const sheet = new CSSStyleSheet();
  const style = styleOf('');
  const refused = await style.sheet.replace('').catch((error) => error.name);
  style.remove();
  return [(await sheet.replace('@import "a.css"; #a { top: 0 }')) === sheet, texts(sheet), refused];
});
var served = (name, body) => `/reply/${name}?${new URLSearchParams({ body, type: 'text/css' })}`;
recordLater('imports', async () => {
  const inner = served('deep/inner', 'b { order: 9 }');
  const outer = served('outer', `@import "${inner}"; p { order: 8 }`);
  const href = served(
    'top',
    `@import url("${outer}") layer(l) supports(top: 0) (min-width:1px); @import "${inner}" layer; i { top: 0 }`,
  );
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  document.head.append(link);
  while (value('order') !== '8' || value('order', p.firstChild) !== '9') await new Promise((done) => setTimeout(done, 10));
  const { sheet } = link;
  const [rule, other] = sheet.cssRules;
  const { styleSheet } = rule;
  const read = [
    [rule, other].map((each) => [
      each,
      fields(each, 'type cssText href layerName supportsText media'),
      each instanceof CSSMediaRule,
    ]),
    [
      styleSheet,
      fields(styleSheet, 'href ownerNode title type'),
      styleSheet.ownerRule === rule,
      styleSheet.parentStyleSheet === sheet,
    ],
    [...styleSheet.cssRules].map((each) => [each, each.cssText, each.parentRule, each.parentStyleSheet === styleSheet]),
    [attempt(() => sheet.insertRule('b {}', 0)), attempt(() => sheet.insertRule(`@import "${inner}";`, 3))],
    [styleSheet.insertRule('p { order: 10 }', 2), value('order')],
  ];
  rule.media = 'print';
  return [read, rule.media.mediaText, value('order'), link.remove()];
});
recordLater('a style fires load after its imports', async () => {
  const style = styleOf(`@import "${served('awaited', 'p { order: 11 }')}";`);
  await new Promise((done) => (style.onload = done));
  return [value('order'), style.remove()];
});
recordLater('fonts.ready', async () => [
  document.fonts.ready === document.fonts.ready,
  (await document.fonts.ready) === document.fonts,
]);
