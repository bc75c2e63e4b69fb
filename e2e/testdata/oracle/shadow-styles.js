var outer = stage('<div class="theme" dir="rtl"></div>');
var value = (element, name = 'order', pseudo) => getComputedStyle(element, pseudo).getPropertyValue(name);
function shadow(markup, parent = outer, tag = 'my-host') {
  const root = document.createElement(tag).attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  parent?.append(root.host);
  return root;
}
function made(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

for (const selector of [
  ':host',
  ':host(my-host)',
  ':host(#h.a)',
  ':host(.b)',
  ':host(*)',
  ':host()',
  ':host(div my-host)',
  ':host(.a, .b)',
  ':host.a',
  ':host(:not(.b))',
  ':is(:host)',
  ':not(:host)',
  ':not(:host(.b))',
  ':host:has(p)',
  ':host > p',
  ':host(.a) #p',
  ':root, html',
  ':host-context(.theme)',
  ':host-context(.a)',
  ':host-context([dir=rtl]) p',
  ':host-context(html) > p',
  ':host-context(main)',
  ':host-context(.theme):host(.a)',
  '::slotted(*)',
  '::slotted(#b)',
  'slot::slotted(b)',
  '::slotted(i)',
  '::slotted(b i)',
  ':host::part(p)',
]) {
  record(selector, () => {
    const root = shadow(`<style>${selector} { order: 1 }</style><p id="p" part="p"></p><slot></slot>`);
    Object.assign(root.host, { id: 'h', className: 'a', innerHTML: '<b id="b"></b>' });
    const p = root.querySelector('p');
    const results = [root.host, p, root.host.firstChild].map((element) => value(element));
    results.push(attempt(() => [root.querySelector(selector)?.localName, p.matches(selector), p.closest(selector)?.localName]));
    results.push(attempt(() => document.querySelector(`${selector} > html`)?.localName));
    root.host.remove();
    return results;
  });
}
record('specificity', () => {
  const root = shadow(
    '<style>:host(.a) { order: 1 } :host(my-host) { order: 2 } :host { order: 3 } .p.p { top: 1px } :host p { top: 2px }</style><p class="p">',
  );
  const before = value(root.host);
  root.host.className = 'a';
  return [before, value(root.host), value(root.lastChild, 'top')];
});
record('a context that changes', () => {
  const root = shadow('<style>:host-context(.dark) { order: 1 }</style>', null);
  const [section, inner] = [document.createElement('section'), shadow('<div class="dark"></div>')];
  return [
    () => outer.appendChild(section).append(root.host),
    () => section.classList.add('dark'),
    () => outer.append(root.host),
    () => inner.firstChild.append(root.host),
  ].map((change) => change() ?? value(root.host));
});
record('parts', () => {
  document.adoptedStyleSheets = [
    made('my-host::part(a) { order: 1 } ::part(b c) { order: 2 } #o::part(far)::before { order: 3 } ::part(near) { order: 4 }'),
  ];
  const root = shadow('<p part="a"></p><p part="c b"></p><p part="b"></p>');
  const inner = shadow('<i part="deep"></i><i part="near"></i>', root, 'div');
  root.host.id = 'o';
  const state = () => [
    [...root.children, ...inner.children].map((element) => value(element)),
    value(inner.firstChild, 'order', '::before'),
  ];
  const before = state();
  inner.host.setAttribute('exportparts', 'deep: far,near');
  root.children[2].part.add('c');
  root.firstChild.removeAttribute('part');
  return [before, state(), root.innerHTML, root.querySelector('[part~=c]').part.value];
});
record('one sheet in the document and in roots', () => {
  const sheet = made(':host { --seen: yes; order: 1 } :not(:host) { z-index: 2 } p { top: 1rem }');
  const roots = [shadow('<p></p>'), shadow('<style>p { top: 0 }</style><p></p>', null)];
  for (const root of [document, ...roots]) root.adoptedStyleSheets = [sheet];
  outer.append(roots[1].host);
  const state = () => [value(outer, '--seen'), roots.map((root) => [value(root.host), value(root.lastChild, 'top')])];
  const before = state();
  sheet.cssRules[2].style.top = '10vw';
  roots[0].adoptedStyleSheets.push(made(':host { order: 5 }'));
  return [before, state(), roots.map((root) => root.adoptedStyleSheets.indexOf(sheet)), (document.adoptedStyleSheets = [])];
});
record('roots with the same text have sheets of their own', () => {
  const roots = [1, 2, 3].map(() => shadow('<style title="t">:host { order: 1 }</style>'));
  const state = () => roots.map((root) => value(root.host));
  const before = state();
  roots[0].styleSheets[0].cssRules[0].style.order = 2;
  roots[1].firstChild.disabled = true;
  const { sheet } = roots[2].firstChild;
  return [
    before,
    state(),
    sheet.ownerNode === roots[2].firstChild,
    sheet.title,
    sheet.cssRules[0].cssText,
    document.styleSheets.length,
  ];
});
record('changes', () => {
  const root = shadow('<div><style>:host { order: 1 }</style></div>', null);
  const style = root.querySelector('style');
  return [
    () => {},
    () => outer.append(root.host),
    () => style.firstChild.appendData(':host { order: 2 }'),
    () => style.setAttribute('media', '(width > 600px)'),
    () => style.removeAttribute('media'),
    () => root.host.remove(),
    () => style.remove(),
    () => outer.append(root.host),
    () => root.firstChild.append(style),
    () => root.replaceChildren(),
  ].map((change) => change() ?? [value(root.host), root.styleSheets.length, !!style.sheet]);
});
record('stand-ins are hidden, even in a root from another document', () => {
  const root = document.implementation.createHTMLDocument().createElement('div').attachShadow({ mode: 'open' });
  root.innerHTML = '<title>text</title><p popover>text</p>';
  outer.append(root.host);
  return [root.host.offsetHeight, shadow('<style>p {}</style>').host.offsetWidth];
});
record('units, media, keyframes and ids', () => {
  document.documentElement.style.fontSize = '20px';
  const root = shadow(`<style>:host { all: initial } @keyframes k { from, to { left: 2rem } }
    #a { top: 10vh; font-size: 2rem; animation: k 9s; fill: url(#g) } @media (width: 600px) { #a { order: 1 } }</style><p id="a">`);
  return ['top', 'font-size', 'left', 'order', 'fill'].map((name) => value(root.lastChild, name));
});
record('properties are registered by the document alone, even later', () => {
  const rule = (name) => `@property ${name} { syntax: "<integer>"; inherits: false; initial-value: 7 }`;
  const root = shadow(`<style>${rule('--inner')} :host { order: var(--late, 1); z-index: var(--inner, 2) }</style>`);
  root.adoptedStyleSheets = [made(':host { flex-grow: var(--late, 3) }')];
  const state = () => ['order', 'z-index', 'flex-grow'].map((name) => value(root.host, name));
  const before = state();
  document.adoptedStyleSheets = [made(rule('--late'))];
  return [before, state()];
});
var served = (name, body) => `/reply/${name}?${new URLSearchParams({ body, type: 'text/css' })}`;
recordLater('links and imports', async () => {
  const href = served('linked', `@import "${served('imported', ':host { z-index: 2 }')}"; :host { order: 1 }`);
  const roots = [1, 2].map(() => shadow(`<link rel="stylesheet" href="${href}">`));
  await Promise.all(roots.map((root) => new Promise((done) => (root.firstChild.onload = done))));
  return roots.map((root) => [value(root.host), value(root.host, 'z-index'), root.styleSheets[0].href.endsWith(href)]);
});
recordLater('a font of the document', async () => {
  const root = shadow('<style>span { font: 20px Late, serif }</style><span>iiii</span>');
  const before = root.lastChild.offsetWidth;
  const src = 'local("DejaVu Sans Mono"), local("Liberation Mono"), local("Courier New"), local(Menlo)';
  document.adoptedStyleSheets = [made(`@font-face { font-family: Late; src: ${src} }`)];
  await document.fonts.load('20px Late').catch(() => {});
  return [before, root.lastChild.offsetWidth];
});
