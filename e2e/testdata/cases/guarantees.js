// Roads by which a guest could draw, request or write what docs/security.md says that it cannot.

const playlist = (url) => `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${url}\n#EXT-X-ENDLIST\n`;
const inherits = (name) => [`/whitelists/${name}.json`];

/** A runtime whose whitelists deny some elements and attributes besides. */
const denying = (elements, attributes, types = []) =>
  createRuntime({
    whitelists: {
      elements: { inherits: inherits('elements'), denied: elements },
      attributes: { inherits: inherits('attributes'), denied: attributes, types },
    },
  });

/** The names of all the elements and attributes that are ever under a guest's root while a task runs. */
function everMade(guest, task) {
  const observer = new MutationObserver(() => {});
  observer.observe(guest.root, { subtree: true, childList: true, attributes: true });
  task();
  const names = observer.takeRecords().map((record) => record.attributeName);
  observer.disconnect();
  for (const element of guest.root.querySelectorAll('body *')) names.push(element.localName, ...element.getAttributeNames());
  return new Set(names);
}

export default {
  'a rule that matches the shadow host stays in the box'() {
    const cover =
      '{ position: fixed !important; inset: -500px !important; contain: none !important; overflow: visible !important; background: red !important; height: auto !important; z-index: 9 !important }';
    for (const rule of [`@scope ${cover}`, `@scope { :scope ${cover} }`, `@scope to (p) { & ${cover} }`]) {
      const guest = attach();
      guest.box.style.cssText = 'width: 200px; height: 100px';
      guest.call((text) => (document.head.appendChild(document.createElement('style')).textContent = text), rule);
      const { left, top, right, bottom } = guest.box.getBoundingClientRect();
      const points = [
        [left + 5, top + 5],
        [right + 5, top + 5],
        [left + 5, bottom + 5],
        [left + 5, top - 5],
      ];
      equal(
        points.map(([x, y]) => guest.box.contains(document.elementFromPoint(x, y))),
        [true, false, false, false],
      );
      guest.dispose();
    }
  },

  'a nested document confines its rules too, and is one node'() {
    const guest = attach();
    const result = guest.call(() => {
      document.body.innerHTML = '<p style="height: 50px">outer</p><div style="height: 50px"></div>';
      const inner = document.querySelector('div').appendChild(document.createVirtualDocument());
      inner.head.innerHTML =
        '<style>@scope { position: fixed !important; inset: -500px !important; height: auto !important }</style>';
      const { x, y } = document.querySelector('p').getBoundingClientRect();
      return [document.elementFromPoint(x + 2, y + 2).tagName, document.querySelectorAll('div *').length];
    });
    equal(result, ['P', 1]);
  },

  async 'a snap area does not scroll the container'() {
    const guest = attach();
    document.documentElement.style.cssText = 'scroll-snap-type: y mandatory; height: 5000px';
    guest.box.style.cssText = 'margin-top: 300px; height: 100px';
    await guest.loadHTML(
      '<style>@scope { scroll-snap-align: start !important } p { position: fixed; scroll-snap-align: start }</style><p>x',
    );
    await sleep(100);
    const { scrollY } = window;
    document.documentElement.removeAttribute('style');
    equal(scrollY, 0);
  },

  'a pseudo-element is vetted on every road'() {
    const guest = attach();
    guest.run(
      `var select = document.body.appendChild(document.createElement('select')), frames = { appearance: ['base-select', 'base-select'] }`,
    );
    const roads = (name) => [
      `select.animate(frames, { pseudoElement: '${name}' })`,
      `new KeyframeEffect(select, frames, { pseudoElement: '${name}' })`,
      `new KeyframeEffect(select, frames).pseudoElement = '${name}'`,
    ];
    for (const name of ['::picker(select)', '::PICKER( select )', '::\\\\70icker(select)', '::part(x)']) {
      equal(roads(name).map(guest.throws), Array(3).fill('SyntaxError'));
    }
    equal(roads('::before').map(guest.throws), Array(3).fill('nothing'));
    equal(
      guest
        .run(`[getComputedStyle(select, '::picker(select)').display, getComputedStyle(select, ':before').display].join()`)
        .split(',')
        .map(Boolean),
      [false, true],
    );
  },

  async 'only a property that takes a local reference may have one'() {
    const guest = attach();
    const page = '/testdata/container.html';
    const before = (await seen(page)).length;
    const kept = guest.call(() => {
      const names = [...getComputedStyle(document.body), 'mask', '--x'];
      return names.filter((name) => {
        const { style } = document.body.appendChild(
          Object.assign(document.createElement('p'), { style: 'float: left; width: 9px; height: 9px' }),
        );
        style.setProperty(name, 'url(#a)');
        style.setProperty('mask-image', name === 'color' ? 'image-set(url(#a) 1x)' : style.maskImage);
        style.shapeOutside = 'var(--x)';
        return style.cssText.includes('#a');
      });
    });
    await sleep(200);
    equal(
      kept.sort().join(' '),
      'backdrop-filter clip-path fill filter marker-end marker-mid marker-start mask mask-image offset-path stroke',
    );
    equal((await seen(page)).length, before);
  },

  async 'a playlist of the guest’s own making requests nothing'() {
    const guest = attach({ urlPolicy: (url) => (url.startsWith('data:') ? url : null) });
    guest.call(
      (text) => {
        const types = ['application/vnd.apple.mpegurl', 'audio/mpegurl', 'audio/wav', 'video/mp4', ''];
        const urls = types.flatMap((type) => [
          URL.createObjectURL(new Blob([text], { type })),
          `${URL.createObjectURL(new Blob([text], { type }))}#a.m3u8`,
          `data:${type};base64,${btoa(text)}`,
          `data:${type},${encodeURIComponent(text)}`,
        ]);
        for (const url of urls) {
          new Audio(url).play().catch(() => {});
          document.body.insertAdjacentHTML('beforeend', `<video autoplay muted><source src="${url}"></video>`);
        }
      },
      playlist(`${location.origin}/reply/segment.ts`),
    );
    await sleep(400);
    equal([await seen('/reply/segment'), guest.rules()], [[], Array(40).fill('url')]);
  },

  async 'media of the guest’s own making plays'() {
    const guest = attach({ urlPolicy: allowAll });
    const durations = await guest.wait(() => {
      const header = 'RIFF\x64\x1f\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x40\x1f\0\0';
      const wave = header + '\x80'.repeat(8000);
      const urls = [
        URL.createObjectURL(new Blob([Uint8Array.from(wave, (c) => c.charCodeAt(0))])),
        `data:audio/wav;base64,${btoa(wave)}`,
      ];
      return Promise.all(
        urls.map((url) => new Promise((done) => (new Audio(url).onloadedmetadata = (e) => done(e.target.duration)))),
      );
    });
    equal([durations, guest.rules()], [[1, 1], []]);
  },

  async 'a native member makes no element that the whitelist denies'() {
    const denied = ['caption', 'thead', 'tfoot', 'tbody', 'td', 'br', 'option', 'title', 'colgroup'];
    const custom = await denying(denied, []);
    const guest = attach({}, custom);
    const made = everMade(guest, () => {
      guest.run(`document.body.innerHTML = '<table></table><table><col><tr></table><p></p><b></b><select></select>';
        var $ = (selector) => document.querySelector(selector)`);
      const calls = ['createCaption', 'createTHead', 'createTFoot', 'createTBody', 'insertRow'].map(
        (name) => `$('table').${name}()`,
      );
      calls.push(`$('tr').insertCell()`, `$('select').length = 2`, `$('select').options.length = 2`, `new Option()`);
      equal(calls.map(guest.throws), Array(9).fill('NotSupportedError'));
      guest.run(`$('p').innerText = 'a\\nb'; $('b').outerText = 'c\\rd'; document.title = 't'`);
    });
    equal(
      [denied.filter((name) => made.has(name)), guest.$('body').textContent, guest.$('head').childNodes.length],
      [[], 'a bc d', 0],
    );
    custom.dispose();
  },

  async 'a native member writes no attribute that the whitelist denies'() {
    const denied = [
      'input::value',
      '*::style',
      '*::x',
      '*::transform',
      '*::viewbox',
      '*::orient',
      '*::offset',
      'dialog::open',
      'details::open',
      '*::width',
    ];
    const custom = await denying([], denied);
    const guest = attach({}, custom);
    const made = everMade(guest, () =>
      guest.call(() => {
        document.body.innerHTML =
          '<input type="submit"><input><input type="range"><dialog></dialog><details><summary></summary></details><svg><rect/><marker/><stop/></svg>';
        const [submit, text, range, dialog, , summary, svg, rect, marker, stop] = document.querySelectorAll('body *');
        submit.value = text.value = 'v';
        text.type = 'hidden';
        range.setAttribute('type', 'checkbox');
        dialog.show();
        dialog.showModal();
        summary.click();
        text.animate({ opacity: [0, 0] }, 1e5);
        submit.animate({ opacity: [0, 0] }, 1e5).commitStyles();
        rect.x.baseVal.value = 5;
        rect.transform.baseVal.appendItem(svg.createSVGTransform()).matrix.a = 2;
        svg.viewBox.baseVal.x = 1;
        marker.setOrientToAuto();
        marker.orientAngle.baseVal.value = 9;
        stop.offset.baseVal = 0.5;
        document.body.append(new Image(3));
      }),
    );
    equal(
      denied.filter((key) => made.has(key.split('::')[1].replace('viewbox', 'viewBox'))),
      [],
    );
    equal(guest.rules().length >= 13, true);
    custom.dispose();
  },

  async 'a narrowed attribute takes the values that it allows by every road'() {
    const types = [
      { key: '*::x', pattern: '\\d' },
      { key: 'input::value', values: 'ok' },
      { key: '*::style', type: 'STYLE', pattern: '(opacity: 0; ?)?' },
    ];
    const custom = await denying([], [], types);
    const guest = attach({}, custom);
    const results = guest.call(() => {
      document.body.innerHTML = '<input type="button"><svg><rect x="1" y="1"/></svg>';
      const [input, , rect] = document.querySelectorAll('body *');
      const { baseVal } = rect.x;
      const results = [baseVal.value];
      for (const value of [5, 50]) results.push(((baseVal.value = value), baseVal.value), rect.getAttribute('x'));
      for (const value of ['ok', 'no']) results.push(((input.value = value), input.value));
      input.animate({ opacity: [0, 0] }, 1e5).commitStyles();
      input.style.color = 'red';
      rect.y.baseVal.value = 50;
      return [...results, input.style.cssText, rect.getAttribute('y')];
    });
    equal(results, [1, 5, '5', 5, '5', 'ok', 'ok', 'opacity: 0;', '50']);
    custom.dispose();
  },
};
