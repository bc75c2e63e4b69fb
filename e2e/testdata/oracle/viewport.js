// What a page learns of its window, its units and its scrolling.
var style = (text) => Object.assign(document.head.appendChild(document.createElement('style')), { textContent: text });
var $ = (selector) => document.querySelector(selector);
var html = document.documentElement;
var frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Records a task on a page of its own, now or in its turn. */
function onPage(css, markup, task) {
  return () => {
    document.head.replaceChildren();
    for (const root of [html, document.body]) for (const name of ['style', 'class', 'dir']) root.removeAttribute(name);
    const { sheet } = style(css);
    const first = stage(markup);
    scrollTo({ top: 0, left: 0, behavior: 'instant' });
    return task(first, sheet);
  };
}
var check = (name, ...page) => recordLater(name, onPage(...page));

check('blank space is html', '', '<p>short</p>', () => [
  [innerHeight - 5, 20, innerHeight + 5].map((y) => document.elementsFromPoint(100, y).map((e) => e.nodeName)),
  document.elementFromPoint(100, innerHeight - 5).nodeName,
]);
for (const css of ['', 'html { display: block }'])
  check(`html holds the margins ${css}`, css, '<div style="height: 100px"></div>', () => {
    const { top, height } = html.getBoundingClientRect();
    return [top, height, getComputedStyle(html).display, getComputedStyle(html).alignContent];
  });
check('a fixed element stays', '', '<i style="position: fixed; top: 0"></i><div style="height: 5000px"></div>', (bar) => {
  scrollTo(0, 800);
  return [scrollY, bar.getBoundingClientRect().top, visualViewport.pageTop];
});
check('the colour scheme', 'html { color-scheme: dark }', '<p>text</p>', (p) => getComputedStyle(p).color);
check(
  'what the viewport takes still reads as given',
  'body { overflow: hidden; height: 9px; background: red content-box } html { scroll-behavior: smooth }',
  '<div style="height: 900px"></div>',
  () => {
    const { overflow, overflowY, backgroundColor, backgroundClip, isolation } = getComputedStyle(document.body);
    document.body.scrollTop = 5;
    return [overflow, overflowY, backgroundColor, backgroundClip, isolation, document.body.scrollTop, html.scrollHeight];
  },
);
check(
  'a scroll timeline',
  'p { position: fixed; animation-timeline: scroll(), scroll(root) }',
  '',
  (_, sheet) => sheet.cssRules[0].cssText,
);
check('the size', '', '', () => [innerWidth, innerHeight, html.clientHeight, visualViewport.height, visualViewport.scale]);

check('every unit', 'html { font-size: 20px }', '<div></div>', (div) =>
  ['rem', ...['', 's', 'l', 'd'].flatMap((f) => ['w', 'h', 'i', 'b', 'min', 'max'].map((u) => `${f}v${u}`))].map((unit) => {
    div.style.width = `25${unit}`;
    return [div.style.width, div.offsetWidth, getComputedStyle(div).width];
  }),
);
check('units in an attribute', '', '<p style="MARGIN:1rem .5VW;top:calc(1vh - 1px) !important;--a: 2vw;left:1vw 1vw">', (p) => {
  const seen = () => [p.outerHTML, p.style.cssText, p.style.margin, p.style.marginLeft, p.style.length, p.style.left];
  const steps = [seen(), p.cloneNode().outerHTML, getComputedStyle(p).getPropertyValue('--a')];
  p.style.marginTop = '0';
  steps.push(seen(), p.style.getPropertyPriority('top'), p.style.removeProperty('margin-left'));
  p.setAttribute('style', 'padding:1rem;font:2vw/2 serif');
  steps.push(p.getAttribute('style'), p.style.paddingTop, p.style.font, getComputedStyle(p).fontSize);
  p.style.cssText = 'width: 1px; border: 1rem solid red';
  p.style.width = '-1vw';
  return [steps, seen(), p.style.borderTop];
});
check(
  'units in rules',
  'p { margin: 1rem; margin-top: 2vh; & b { inset: 1vw } } @keyframes k { to { padding: 1vw 2rem } }',
  '<p></p>',
  (p, { cssRules }) => {
    cssRules[0].style.padding = '5vmin';
    return [[...cssRules].map((rule) => rule.cssText), cssRules[0].style.margin, getComputedStyle(p).padding];
  },
);
check('units in keyframes', '', '<p></p>', (p) => {
  const { effect } = p.animate({ width: ['10vw', '10vw'] }, 1e6);
  return [effect.getKeyframes()[0].width, p.offsetWidth];
});
check('units in SVG', 'html { font-size: 20px }', '<svg width="50vw"><line x2="2rem"/><rect height="1"/></svg>', async (svg) => {
  const [line, rect] = svg.children;
  rect.setAttribute('width', '10vh');
  await frame();
  const sizes = [svg.clientWidth, line.getBBox().width, line.x2.baseVal.value, rect.getBBox().width];
  return [sizes, svg.outerHTML, svg.getAttribute('width'), line.getAttribute('x2'), rect.attributes.width.value];
});
check(
  'units in container queries',
  `html { font-size: 10px } div { container: box / inline-size; width: 250px }
  @container box (min-width: 20rem) and (not (width > 50vw)) { p { order: 1 } }`,
  '<div><p></p></div>',
  ({ firstChild: p }, sheet) => {
    const before = getComputedStyle(p).order;
    html.style.fontSize = '20px';
    return [before, getComputedStyle(p).order, sheet.cssRules[2].cssText];
  },
);
check('units on a canvas', 'html { font-size: 20px }', '<canvas></canvas>', (canvas) => {
  return Object.assign(canvas.getContext('2d'), { font: '2rem serif' }).font;
});

check('media queries', '', '', () =>
  [
    '(max-width: 600px)',
    '(MIN-WIDTH:601px)',
    'screen and (30em < width <= 40rem), print',
    'not all and (orientation: portrait)',
    '(aspect-ratio: 3/2) and (color)',
    '(height < calc(50vw + 101px))',
    '(width: nope)',
    '(prefers-reduced-motion: no-preference)',
  ].map((query) => [matchMedia(query).media, matchMedia(query).matches]),
);
check('media rules', '@media (min-width: 700px), print { p { order: 1 } }', '<p></p>', (p, { cssRules: [rule] }) => {
  const seen = () => [rule.cssText, rule.conditionText, rule.media.mediaText, [...rule.media], getComputedStyle(p).order];
  const steps = [seen()];
  rule.media.appendMedium('(width = 600px)');
  steps.push(seen());
  rule.media.deleteMedium('(width = 600px)');
  steps.push(seen());
  rule.media.mediaText = '(max-height: 400px)';
  return [steps, seen()];
});
check(
  'the attributes of images',
  '',
  '<img srcset="a.png 9w"><img sizes="(width > 1px) 5vw"><source media="(width<1px)">',
  (img) => [document.body.innerHTML, [img.sizes, img.hasAttribute('sizes'), img.nextSibling.sizes, $('source').media]],
);

check(
  'a registered property',
  `@keyframes grow { to { --size: 100px } } div { width: var(--size); animation: grow 100s -25s linear paused }
  @property --size { syntax: "<length>"; inherits: false; initial-value: 0px }`,
  '<div></div><p style="--size: 2em"></p>',
  (div, { cssRules }) => {
    const p = div.nextSibling;
    const computed = () => getComputedStyle(p).getPropertyValue('--size');
    const steps = [div.offsetWidth, computed(), p.outerHTML, [...p.style], [...cssRules].map((rule) => rule.cssText)];
    const { effect } = p.animate({ '--size': ['3px', '3px'] }, 1e6);
    return [
      steps,
      computed(),
      effect.getKeyframes()[0]['--size'],
      [...getComputedStyle(p)].filter((name) => name.startsWith('--')),
    ];
  },
);
check('CSS.registerProperty', 'p { --late: 1em; transition: --late 1ms }', '<p></p>', (p) => {
  const register = (more) =>
    attempt(() => CSS.registerProperty({ name: '--late', syntax: '<length>', inherits: false, ...more }));
  const results = [register(), register({ initialValue: '1px' }), register({ initialValue: '1px' })];
  results.push(getComputedStyle(p).getPropertyValue('--late'));
  p.style.setProperty('--late', '5px');
  return new Promise((done) => p.addEventListener('transitionend', (event) => done([results, event.propertyName])));
});

check(
  'offsets',
  'div { height: 9px; translate: 5px 5px } .in { position: relative; border: 3px solid; margin: 4px }',
  `<div></div><div style="position: absolute; top: 7px; left: 2px"></div><div style="position: fixed; top: 11px; left: 1px"></div>
  <div class="in"><div></div></div><div style="height: 900px"></div><div hidden></div>`,
  () => {
    scrollTo(0, 50);
    const all = () =>
      [html, document.body, ...document.querySelectorAll('div')].map((e) => [e.offsetParent?.tagName, e.offsetTop, e.offsetLeft]);
    const before = all();
    document.body.style.position = 'relative';
    return [before, all()];
  },
);
var nest = [
  `html { scroll-padding: 10% 5px } main { margin: 700px; width: 200px; height: 200px; overflow: auto; border: 3px solid }
  p { margin: 500px; width: 40px; height: 40px; scroll-margin: 4px }`,
  '<main><div style="width: 1100px"><p></p></div></main><div style="width: 2000px; height: 1px"></div>',
];
var positions = () => [scrollX, scrollY, $('main').scrollLeft, $('main').scrollTop].map(Math.round);
for (const dir of ['ltr', 'rtl'])
  for (const options of [
    undefined,
    false,
    { block: 'center', inline: 'center' },
    { block: 'nearest', inline: 'start' },
    { block: 'x' },
  ])
    check(`scrollIntoView ${dir} ${JSON.stringify(options)}`, ...nest, () => {
      html.dir = dir;
      // A bad option throws in one browser, and rejects in another.
      attempt(() =>
        $('p')
          .scrollIntoView(options)
          ?.catch(() => {}),
      );
      return positions();
    });
check('a smooth scroll, and its end', ...nest, async () => {
  await frame();
  $('p').scrollIntoView({ behavior: 'smooth' });
  const ends = [window, $('main')].map(
    (target) => new Promise((done) => target.addEventListener('scrollend', done, { once: true })),
  );
  return [(await Promise.all(ends)).map((event) => event.target.nodeName), positions()];
});

check('an inserted rule outlasts a font and an import', ' ', '<p>text</p>', async (p, sheet) => {
  sheet.insertRule('p { margin-left: 7px }');
  const importing = style('@import "pictures/imported.css"; p { order: 1 }');
  style('@font-face { font-family: Later; src: local(Later) }');
  sheet.insertRule('@import url("pictures/imported.css") print;');
  const h1 = p.appendChild(document.createElement('h1'));
  while (getComputedStyle(h1).backgroundImage === 'none') await frame();
  const texts = [sheet, importing.sheet].map(({ cssRules }) => [cssRules.length, cssRules[1].cssText]);
  return [getComputedStyle(p).marginLeft, texts, getComputedStyle(h1).backgroundImage];
});
check('a font applies to what named it before', '', '<p></p>', async (p, sheet) => {
  sheet.insertRule('u { font: 20px Early, serif }');
  p.innerHTML = '<u>iiii</u><b style="--f: Early; font: 20px var(--f)">iiii</b>';
  const loose = Object.assign(document.createElement('i'), { textContent: 'iiii', style: 'font: 20px "early"' });
  const width = p.firstChild.offsetWidth;
  style(
    '@font-face { font-family: Early; src: local("DejaVu Sans Mono"), local("Liberation Mono"), local(Menlo), local(Consolas) }',
  );
  while (p.firstChild.offsetWidth === width) await frame();
  p.append(loose);
  await frame();
  return [[...p.children].map((e) => e.offsetWidth), p.innerHTML, sheet.cssRules[0].cssText];
});
check(
  'a symbol by the URL of the page',
  '',
  '<svg><symbol id="dot"><rect width="10" height="10"/></symbol><use/></svg>',
  async () => {
    $('use').setAttribute('href', `${location.href}#dot`);
    await frame();
    return [$('use').getBBox().width, $('use').href.baseVal];
  },
);
