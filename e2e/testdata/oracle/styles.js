var sheet = document.head.appendChild(document.createElement('style'));
sheet.textContent = `
  :root { font-size: 125%; --gap: 1.5rem; --c: rgb(1 2 3) }
  html body #a { color: var(--c); margin: var(--gap) calc(1rem + 1px); & > b { color: red } }
  @layer one, two; @layer two { p { order: 2 } } @layer one { p { order: 1 } }
  @media (1px < width) { @supports (display: grid) { p { display: grid; grid-template-columns: repeat(2, 10px) } } }
  div { container-type: inline-size } @container (min-width: 1px) { b { top: 3px } }
  @keyframes k { from { opacity: .5 } 100% { opacity: .5 } } b { animation: k 9s }
  @property --p { syntax: '<length>'; inherits: false; initial-value: 4px } i { width: var(--p); display: block }
  a[href$=".pdf"]::after { content: "pdf" } app-root, [x-cloak] { display: flex } p { nope: 1; z-index: 2; color: ; }`;
var p = stage('<div><p id="a"><b>b</b><i></i><a href="x.pdf"></a><app-root></app-root></p></div>').firstChild;
var [b, i, a, custom] = p.children;
var computed = (e, names, pseudo) => names.split(' ').map((name) => getComputedStyle(e, pseudo).getPropertyValue(name));
record('computed', () => [
  computed(p, 'color margin order grid-template-columns z-index --gap'),
  computed(b, 'color top opacity'),
  computed(i, 'width'),
  computed(a, 'content', '::after'),
  computed(custom, 'display'),
]);
record('rules', () =>
  [...sheet.sheet.cssRules].filter((r) => r instanceof CSSStyleRule).map((r) => [r.selectorText, r.style.length]),
);
record('rule text', () => [sheet.sheet.cssRules[0].cssText, sheet.sheet.ownerNode === sheet, document.styleSheets.length]);
record('insertRule', () => {
  const { sheet: empty } = document.head.appendChild(document.createElement('style'));
  return [
    empty.insertRule('#a { left: 7px }'),
    computed(p, 'left'),
    empty.cssRules[0].cssText,
    attempt(() => empty.insertRule('}')),
    empty.deleteRule(0),
    computed(p, 'left'),
  ];
});
record('changes', () => {
  const other = Object.assign(document.createElement('style'), { textContent: 'p { top: 1px }' });
  const steps = [];
  for (const change of [
    () => p.parentNode.append(other),
    () => other.firstChild.appendData('p { top: 2px }'),
    () => (other.media = 'print'),
    () => (other.media = ''),
    () => (other.disabled = true),
    () => (other.disabled = false),
    () => other.remove(),
  ]) {
    change();
    steps.push(...computed(p, 'top'));
  }
  return steps;
});
record('inline', () => {
  const { style } = i;
  Object.assign(style, {
    color: 'RED',
    marginTop: '1px',
    cssFloat: 'left',
    'font-size': '2rem',
    webkitTransform: 'scale(2)',
    width: 'nope',
    top: 0,
    left: null,
  });
  style.setProperty('--x', ' {a:b}');
  style.setProperty('order', '3', 'important');
  return [
    style.cssText,
    style.length,
    style[0],
    style.getPropertyPriority('order'),
    style.removeProperty('color'),
    'gridArea' in style,
    style.nope,
    i.outerHTML,
  ];
});
record('attribute and object', () => {
  i.setAttribute('style', 'color:blue;top:1px');
  const written = [i.getAttribute('style'), i.style.color, i.getAttributeNames()];
  i.style.top = '';
  const changed = i.getAttribute('style');
  i.style = 'background: url(x.png); fill: url(#g)';
  return [
    written,
    changed,
    i.style.backgroundImage,
    i.style.fill,
    getComputedStyle(i).backgroundImage,
    i.removeAttribute('style'),
    i.outerHTML,
  ];
});
record('read-only', () => (getComputedStyle(p).color = 'red'));
record('CSS', () => [CSS.supports('display', 'grid'), CSS.escape('1 a'), matchMedia('(min-width: 1px)').matches]);
recordLater('animations', async () => {
  const animation = a.animate({ marginLeft: ['0px', '9px'] }, { duration: 1, fill: 'forwards' });
  return [(await animation.finished) === animation, computed(a, 'margin-left'), a.getAnimations().length];
});
recordLater('observers', () =>
  Promise.all([
    new Promise((done) =>
      new ResizeObserver(([e]) => done([e.target === p, e.contentRect.width, e.borderBoxSize[0].inlineSize])).observe(p),
    ),
    new Promise((done) => new IntersectionObserver(([e]) => done([e.isIntersecting, e.boundingClientRect.left])).observe(p)),
  ]),
);
