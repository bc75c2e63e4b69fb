// The box as a window, where a plain page has nothing to compare with.

const frames = async (count = 3) => {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
};

async function boxed(style, page, options) {
  const guest = attach({ rootAttributes: true, ...options });
  guest.box.style.cssText = style;
  await guest.loadHTML(`<!doctype html>${page}`);
  await frames();
  return guest;
}

const sized = 'width: 300px; height: 200px';
const gauge = `<style>p { width: 50vw; height: 50vh } @media (max-width: 400px) { p { order: 1 } }</style><p></p>
  <script>var p = document.querySelector('p'), heard = [], narrow = matchMedia('(max-width: 400px)');
  var state = () => [p.offsetWidth, p.offsetHeight, getComputedStyle(p).order, narrow.matches].join();
  onresize = visualViewport.onresize = narrow.onchange = (e) => heard.push(e.matches ?? e.target.width ?? innerHeight)</script>`;

export default {
  async 'units and queries follow the box at once, and events tell of it'() {
    const guest = await boxed(sized, gauge);
    equal(guest.run('state()'), '150,100,1,true');
    guest.box.style.width = '500px';
    equal(guest.run('state()'), '250,100,0,false');
    await frames();
    guest.box.style.height = '100px';
    await frames();
    equal(guest.run('heard.join()'), '200,500,false,100,500');
  },

  async 'a list that only its listener holds still hears'() {
    const guest = await boxed(
      sized,
      `<script>matchMedia('(width > 400px)').addListener((e) => (window.heard = e.media))</script>`,
    );
    window.gc?.();
    guest.box.style.width = '500px';
    equal(await until(() => guest.run('window.heard')), '(width > 400px)');
  },

  async 'viewport: page leaves them to the container’s window'() {
    const guest = await boxed(sized, gauge, { viewport: 'page' });
    equal(guest.run('state()'), [Math.round(innerWidth / 2), Math.round(innerHeight / 2), 0, false].join());
    match((await failure(() => attach({ viewport: 'screen' }))).message, /viewport must be 'box' or 'page'/);
  },

  async 'the viewport of a box that grows does not feed on its content'() {
    const page = `<div style="height: 100vh"></div><p></p><script>var resizes = 0;
      (onresize = () => { resizes++; document.querySelector('p').style.height = innerHeight + 'px' })()</script>`;
    const errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    for (const display of ['block', 'grid', 'flex']) {
      document.querySelector('main').style.display = display;
      const guest = await boxed('width: 300px', page);
      guest.box.style.width = '310px';
      await frames(8);
      equal([guest.box.offsetHeight, guest.run('resizes'), errors], [2 * innerHeight + 40, 2, []]);
      guest.dispose();
      guest.box.remove();
    }
    document.querySelector('main').style.display = '';
  },

  async 'the viewport of a box with a greatest height has that height'() {
    const guest = await boxed('width: 300px; max-height: 250px', gauge);
    equal([guest.run('innerHeight'), guest.run('p.offsetHeight'), guest.box.offsetHeight < 250], [250, 125, true]);
  },

  async 'a box that grows makes room for popups while they show'() {
    const tall = '<div style="height: 150px; width: 50px"></div>';
    const guest = await boxed('', `text<dialog>${tall}</dialog><div popover>${tall}</div><aside hidden>${tall}</aside>`);
    const low = guest.box.offsetHeight;
    const shows = (selector) =>
      guest.$(`${selector} div`).getBoundingClientRect().bottom <= guest.box.getBoundingClientRect().bottom;
    const toggle = (style) => `Object.assign(document.querySelector('aside'), { hidden: ${!style}, style: '${style}' });
      document.body.classList.toggle('open')`;
    for (const [selector, show, hide] of [
      ['dialog', `document.querySelector('dialog').showModal()`, `document.querySelector('dialog').close()`],
      ['[data--popover]', ...['show', 'hide'].map((verb) => `document.querySelector('[popover]').${verb}Popover()`)],
      ...['position: absolute', 'position: fixed; top: 9px', 'position: fixed; inset: 0; overflow: auto'].map((style) => [
        'aside',
        toggle(style),
        toggle(''),
      ]),
    ]) {
      guest.run(show);
      await frames();
      equal([show, shows(selector)], [show, true]);
      guest.run(hide);
      await frames();
      equal([hide, guest.box.offsetHeight], [hide, low]);
    }
  },

  async 'a dialog in a tall box opens where the user is looking'() {
    const guest = await boxed('', '<div style="height: 6000px"></div><dialog>Hello</dialog><div popover>Tip</div>');
    scrollTo(0, 1000);
    const middles = [
      ['[data--popover]', `document.querySelector('[popover]').showPopover()`],
      ['dialog', `document.querySelector('dialog').showModal()`],
    ].map(([selector, show]) => {
      guest.run(show);
      const { top, bottom } = guest.$(selector).getBoundingClientRect();
      return Math.abs(top + bottom - innerHeight) < 4;
    });
    const seen = [middles, scrollY, guest.box.offsetHeight];
    scrollTo(0, 0);
    equal(seen, [[true, true], 1000, 6016]);
  },

  async 'a registered property is the guest’s own, and goes with it'() {
    const rule = (value) => `<style>@property --own { syntax: '<length>'; inherits: false; initial-value: ${value} }</style>`;
    const read = `getComputedStyle(document.body).getPropertyValue('--own')`;
    const guests = [await boxed(sized, rule('1px')), await boxed(sized, rule('2px')), await boxed(sized, '')];
    equal(
      [...guests.map((guest) => guest.run(read)), getComputedStyle(document.body).getPropertyValue('--own')],
      ['1px', '2px', '', ''],
    );
    equal(guests[2].run(`[...getComputedStyle(document.body)].filter((name) => name.startsWith('--')).length`), 0);
    const alias = document.adoptedStyleSheets[0].cssRules[0].name;
    equal(guests[2].run(`document.body.style.width = 'var(${alias})'; document.body.style.width`), '');
    for (const guest of guests) guest.dispose();
    equal(document.adoptedStyleSheets.length, 0);
  },

  async 'a sprite passes the policy and the whitelists'() {
    const body = `<svg xmlns="http://www.w3.org/2000/svg"><script>throw 1</script><g id="a"><rect width="7" height="7" onclick="x"/>
      <image href="/reply/inner.png"/><a href="/reply/link"><circle r="1"/></a></g></svg>`;
    const [allowed, refused] = ['sprite.svg', 'refused.svg'].map((name) => reply(name, { type: 'image/svg+xml', body }));
    const urlPolicy = (url, { kind }) => (url === allowed && kind === 'image' ? url : null);
    const guest = await boxed(sized, '<svg></svg>', { urlPolicy });
    guest.call(
      (urls) => (document.querySelector('svg').innerHTML = urls.map((url) => `<use href="${url}#a"/>`).join('')),
      [allowed, allowed, refused],
    );
    await until(() => guest.$('use + use').getBBox().width === 8);
    const copy = await (await fetch(guest.$('use').getAttribute('href'))).text();
    equal([/<script|\s(href|onclick)=/.test(copy), await seen('/reply/')], [false, ['/reply/sprite.svg']]);
    equal(guest.run(`document.querySelector('use').getAttribute('href')`), `${allowed}#a`);
  },

  async 'a filter on html reads as given'() {
    const filter = 'drop-shadow(rgb(255, 0, 0) 50px 50px 9px)';
    const guest = await boxed(sized, `<style>html { filter: ${filter}; transition: filter 9s }</style>text`);
    equal(guest.run('getComputedStyle(document.documentElement).filter'), filter);
  },

  async 'a new page keeps nothing of the last one’s viewport'() {
    const guest = await boxed(sized, '<style>html { overflow: hidden; color-scheme: dark; background: red }</style>');
    await guest.loadHTML('<p>text');
    await frames();
    const { overflow, backgroundColor } = getComputedStyle(guest.root.host);
    equal([overflow, backgroundColor], ['auto', 'rgb(255, 255, 255)']);
  },
};
