// Seeded, generated markup goes through the sanitizer into each context.

let seed = 99;
const below = (n) => (seed = (seed * 48271) % 2147483647) % n;
const pick = (list) => list[below(list.length)];
const words = (text) => text.split(' ');

const tags = words(
  'svg math mtext mglyph annotation-xml foreignObject desc title style script noscript textarea xmp iframe object embed template table td select option ' +
    'form a img image use set animate video source input link meta base body frameset plaintext noembed p font div x-y',
);
const names = words(
  'src href xlink:href srcset poster background action formaction style fill onerror onload ONCLICK srcdoc data ping is id name encoding color to',
);
const bad = `${location.origin}/reply/bypassed`;
const values = [
  bad,
  `url(${bad})`,
  `background:url(${bad})`,
  'javascript:1',
  'text/html',
  `</style></title></textarea></noscript>--><img src=${bad} onerror=1>`,
  '"',
  `${bad} 2x`,
];
const noise = [
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<',
  '</',
  '>',
  '/>',
  '"',
  "'",
  '\0',
  '&lt;',
  '<?',
  '--!>',
  `@import "${bad}";`,
  `<img src=${bad}>`,
];

function piece() {
  const quote = pick(['"', "'", '']);
  const attributes = Array.from(
    { length: below(3) },
    () => `${pick([' ', '/'])}${pick(names)}=${quote}${pick(values)}${quote}`,
  ).join('');
  return pick([`<${pick(tags)}${attributes}>`, `<${pick(tags)}${attributes}>`, `</${pick(tags)}>`, pick(noise)]);
}

async function allowed(...files) {
  const lists = await Promise.all(files.map(async (file) => (await fetch(`/whitelists/${file}.json`)).json()));
  const denied = new Set(lists.flatMap((list) => list.denied ?? []).map(({ key }) => key));
  return new Set(lists.flatMap((list) => list.allowed ?? []).filter((key) => !denied.has(key)));
}

export default {
  'the policy sees each URL as the browser parses it'() {
    const pieces = words('a b.c / // . .. - -- xn-- 1 0x A _ ? # & = %2e \\ :443 @ é');
    const urls = Array.from(
      { length: 5000 },
      () => `https://${Array.from({ length: 2 + below(5) }, () => pick([pick(pieces), 'a', '/'])).join('')}`,
    );
    const asked = [];
    const guest = attach({ urlPolicy: (url) => void asked.push(url), limits: { violations: 0 } });
    guest.call((all) => all.map((href) => Object.assign(document.createElement('a'), { href })).length, urls);
    equal(asked, urls.map((url) => URL.parse(url)?.href).filter(Boolean));
  },

  async 'only what is whitelisted reaches the real DOM, and no request bypasses the policy'() {
    const [elements, attributes] = await Promise.all([allowed('webref-elements', 'elements'), allowed('attributes')]);
    for (const tag of words('script style link meta base title noscript')) elements.delete(tag);
    const guest = attach({ urlPolicy: () => reply('vetted'), limits: { violations: 0 } });
    guest.call(() => {
      const body = (tag, namespace = 'http://www.w3.org/1999/xhtml') =>
        document.body.appendChild(document.createElementNS(namespace, tag));
      window.feed = (markup) => {
        document.body.textContent = '';
        const parents = [
          ...'div table tr select template textarea style form'.split(' ').map((tag) => body(tag)),
          body('svg', 'http://www.w3.org/2000/svg'),
          body('title', 'http://www.w3.org/2000/svg'),
          body('math', 'http://www.w3.org/1998/Math/MathML'),
        ];
        for (const parent of parents) parent.innerHTML = markup;
        body('p').outerHTML = markup;
        body('p').insertAdjacentHTML('afterbegin', parents[0].innerHTML);
        body('p').append(
          new Range().createContextualFragment(markup),
          new DOMParser().parseFromString(markup, 'text/html').documentElement,
        );
      };
    });
    const wrong = new Set();
    let checked = 0;
    const check = (root, markup) => {
      for (const element of root.querySelectorAll('*')) {
        const tag = element.localName.toLowerCase();
        if (!elements.has(tag) && !tag.startsWith('x_')) wrong.add(`<${tag}> from ${markup}`);
        for (const { name, value } of element.attributes) {
          const listed = attributes.has(`*::${name}`) || attributes.has(`${tag}::${name}`);
          const fetches =
            /^(src|srcset|href|xlink:href|poster|background|action|formaction)$/.test(name) &&
            !/^(#:|http.*\/vetted)/.test(value);
          if (!name.startsWith('data-') && (!listed || fetches || name === 'is'))
            wrong.add(`${name}=${value} on <${tag}> from ${markup}`);
          checked++;
        }
        if (element.content instanceof DocumentFragment) check(element.content, markup);
      }
    };
    for (let round = 0; round < 1500; round++) {
      const markup = Array.from({ length: 2 + below(9) }, piece).join('');
      guest.run(`feed(${JSON.stringify(markup)})`);
      check(guest.root, markup);
      if (round % 10 === 0) await new Promise(requestAnimationFrame);
    }
    await sleep(100);
    equal(
      [[...wrong].slice(0, 3), await seen('/reply/bypassed'), checked > 10000, (await seen('/reply/vetted')).length > 0],
      [[], [], true, true],
    );
  },
};
