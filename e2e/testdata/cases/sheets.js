// Constructed sheets, the rules in them, and SVG's animations stay within the policy and the box.

const allowing = (part) => (url) => (url.includes(part) ? url : undefined);
const svg = (guest, markup) =>
  guest.run(`document.body.innerHTML = ${JSON.stringify(`<svg width=50 height=50>${markup}</svg>`)}`);

export default {
  async 'each road into a constructed sheet passes the policy'() {
    const guest = attach({ urlPolicy: allowing('/fine/') });
    await guest.wait(async (base) => {
      const bad = (road) => `url(${base}bad/${road})`;
      const sheet = new CSSStyleSheet({ baseURL: `${base}fine/` });
      document.body.innerHTML = '<p>text</p><ol><li>item</li></ol>';
      document.adoptedStyleSheets = [sheet];
      await sheet.replace(`@import ${bad('import')}; p { background: ${bad('replace')}; font-family: f; animation: k 9s }
        ol { background: url(image); list-style: c } @keyframes k {} @page {} @font-face { font-family: f }
        @counter-style c { system: cyclic; symbols: a }`);
      const [rule, , keyframes, page, font, counter] = sheet.cssRules;
      rule.insertRule(`border-image: ${bad('nested')}`);
      keyframes.appendRule(`from, to { background: ${bad('keyframe')} }`);
      page.style.background = bad('page');
      font.style.src = bad('font');
      font.style.cssText = `font-family: f; src: ${bad('text')}`;
      counter.symbols = bad('symbol');
      return document.fonts.ready.then(() => 1);
    }, `${location.origin}/reply/`);
    await until(async () => (await seen('/reply/fine')).length);
    equal([await seen('/reply/bad'), await seen('/reply/fine')], [[], ['/reply/fine/image']]);
  },

  'a constructed sheet ends with its guest, and its fonts and pages are not those of the container'() {
    const guest = attach();
    guest.call(() => {
      window.sheet = new CSSStyleSheet();
      sheet.replaceSync('@font-face { font-family: mine; src: local(Arial) } @page { margin: 0 }');
      sheet.cssRules[1].selectorText = ':first';
      document.adoptedStyleSheets = [sheet];
    });
    // Firefox lets no page change a descriptor.
    equal(guest.throws(`sheet.cssRules[0].style.fontFamily = 'Arial'`), inFirefox ? 'NotSupportedError' : 'nothing');
    guest.run('document.body.offsetWidth');
    const sheet = guest.root.adoptedStyleSheets.at(-1);
    match([...document.fonts].map(({ family }) => family).join(), inFirefox ? /^"?mine-\d+___"?$/ : /^Arial-\d+___$/);
    equal(sheet.cssRules[1].selectorText, '___:first');
    guest.dispose();
    equal([document.fonts.size, sheet.cssRules.length, document.adoptedStyleSheets.length], [0, 0, 0]);
  },

  'a baseURL must be a URL'() {
    equal(attach().throws(`new CSSStyleSheet({ baseURL: 'https://a:b/' })`), 'NotAllowedError');
  },

  async 'a font that the policy refuses fails to load, and the next source is tried'() {
    const guest = attach({ urlPolicy: allowing('/spare/') });
    const load = async (source) => new FontFace('f', source).load();
    equal(await guest.wait(load, 'url(/reply/refused/a)'), 'rejected NetworkError');
    equal(await guest.wait(load, 'nonsense'), 'rejected SyntaxError');
    await guest.wait(load, `url(/reply/refused/a) format("woff"), url(${location.origin}/reply/spare/a)`);
    equal([await seen('/reply/refused'), await seen('/reply/spare')], [[], ['/reply/spare/a']]);
  },

  async 'the URLs in a sprite are relative to it'() {
    const asked = [];
    const guest = attach({ urlPolicy: (url) => asked.push(new URL(url).pathname) && url });
    const body = '<svg xmlns="http://www.w3.org/2000/svg"><image id="a" href="picture" style="cursor: url(cursor), auto"/></svg>';
    svg(guest, `<use href="${reply('icons/sprite', { body, type: 'image/svg+xml' })}#a"/>`);
    await until(() => guest.$('use').hasAttribute('href'));
    equal(asked, ['/reply/icons/sprite', '/reply/icons/picture', '/reply/icons/cursor']);
    equal(guest.run('document.baseURI').includes('icons'), false);
  },

  'an animation can name no attribute that needs vetting'() {
    const guest = attach();
    const names = ['href', 'xlink:href', 'x:href', 'HREF', ' href', 'target', 'class', 'style', 'id', 'cursor', 'onclick', 'src'];
    svg(guest, `<a>${names.map((name) => `<set to="a" attributeName="${name}"/>`).join('')}<set to="a"/></a>`);
    guest.call((all) => {
      const set = document.querySelector('a').lastChild;
      for (const name of all) {
        set.setAttribute('attributeName', name);
        set.setAttributeNS(null, 'attributeName', name);
      }
    }, names);
    equal([guest.root.querySelectorAll('set').length, guest.$('[attributeName]')], [names.length + 1, null]);
  },

  async 'the values and times of an animation are vetted, before or after it has a name'() {
    const guest = attach({ urlPolicy: allowing('/painted/') });
    const bad = `${location.origin}/reply/unpainted/a`;
    const values = [`url(${bad})`, `red;url(${bad})`, `"a;url(${bad});"`, `\\75rl(${bad})`, `image-set("${bad}" 1x)`];
    svg(guest, `<rect width=9 height=9 /><set href="/reply/unpainted/b#a" begin="outside.click; accessKey(a); 1.5s"/>`);
    guest.call((all) => {
      for (const name of ['from', 'to', 'by', 'values']) {
        for (const value of all) {
          const animate = document.createElementNS('http://www.w3.org/2000/svg', 'animate');
          document.querySelector('rect').append(animate);
          for (const [key, text] of [
            ['dur', '0.1s'],
            [name, value],
            ['attributeName', 'mask'],
          ])
            animate.setAttribute(key, text);
        }
      }
    }, values);
    await sleep(150);
    equal([await seen('/reply/unpainted'), guest.$('[from], [to], [by], [values], [href]')], [[], null]);
    equal(guest.$('set').getAttribute('begin'), ':outside.click;indefinite;1.5s');
  },

  async 'an animation cannot name an attribute that a whitelist narrows on any element'() {
    const attributes = {
      inherits: ['resource:attributes.json'],
      denied: ['rect::width'],
      types: [{ key: 'circle::fill', type: 'CSS_VALUE', values: ['red'] }],
    };
    const guest = attach({}, await createRuntime({ whitelists: { attributes } }));
    svg(guest, ['width', 'fill', 'height'].map((name) => `<set attributeName="${name}" to="1"/>`).join(''));
    equal(
      [...guest.root.querySelectorAll('set')].map((set) => set.getAttribute('attributeName')),
      [null, null, 'height'],
    );
  },
};
