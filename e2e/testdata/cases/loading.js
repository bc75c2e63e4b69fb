const pages = `${location.origin}/testdata/pages`;

export default {
  async 'scripts run in a browser’s order, and failures are reported with their URLs'() {
    const guest = attach({ rootAttributes: true });
    await guest.load('/testdata/pages/order/index.html');
    equal(
      guest.call(() => log),
      [
        'inline loading SCRIPT',
        'blocking',
        'error event',
        'styled 13',
        'ahead null',
        'after error',
        'defer',
        'module true',
        'DOMContentLoaded interactive',
        'onload',
        'load complete',
      ],
    );
    equal(
      guest.errors.map((e) => [e.filename, e.lineno]),
      [
        [`${pages}/order/missing.js`, undefined],
        [`${pages}/order/`, 23],
      ],
    );
    const facts = () => [
      document.title,
      first.textContent,
      template.text,
      template.innerHTML,
      written.nextSibling.data,
      asyncRan !== 'complete',
      document.documentElement.className,
    ];
    equal(guest.call(facts), ['Order & more', 'é', '<b>{{x}}</b>', '<b>{{x}}</b>', '\n', true, 'page']);
    equal(
      [guest.$('script, link, style, title, meta'), document.title, guest.$('body').innerText.replace(/\s/g, '')],
      [null, 'Container', 'éw'],
    );
  },

  async 'modules have live bindings, cycles, import maps and import.meta'() {
    const guest = attach();
    await guest.load(`${pages}/modules/`);
    await until(() => guest.run('!!window.result') || guest.errors[0]);
    equal(
      guest.call(() => window.result),
      [1, 1, 1, ['add', 'count', 'describe', 'early', 'space'], 'late', 1, 'main.js', 'hoisted'],
    );
    equal(await guest.wait(async () => (await import('counter')).count), 1);
    equal(await guest.wait(() => import('unmapped')), 'rejected TypeError');
    guest.run(
      `document.body.append(Object.assign(document.createElement('script'), { type: 'module', text: 'import { nope } from "counter"' }))`,
    );
    match((await until(() => guest.errors[0])).message, /'counter' does not provide an export named 'nope'/);
  },

  async 'inserted scripts and links run and load, once'() {
    const guest = attach({ urlPolicy: allowAll });
    const insert = async (slow, quick, sheet) => {
      window.log = [];
      const add = (tag, properties) => document.head.appendChild(Object.assign(document.createElement(tag), properties));
      const inline = add('script', { text: 'log.push("inline")' });
      log.push('returned');
      document.body.append(inline, inline.cloneNode(true));
      document.body.innerHTML = '<p></p><script>log.push("innerHTML")</script>';
      add('script', { src: slow, async: false });
      await Promise.all(
        [add('script', { src: quick, async: false }), add('link', { rel: 'stylesheet', href: sheet })].map(
          (e) => new Promise((done) => (e.onload = done)),
        ),
      );
      return [log, getComputedStyle(document.body.firstChild).order];
    };
    const urls = [
      reply('a', { body: 'log.push("slow")', delay: '60ms' }),
      reply('b', { body: 'log.push("quick")' }),
      reply('c', { body: 'p{order:4}' }),
    ];
    equal(await guest.wait(insert, ...urls), [['inline', 'returned', 'slow', 'quick'], '4']);
  },

  async 'the declared encoding is honoured'() {
    const guest = attach();
    for (const [type, bytes, text] of [
      ['text/html; charset=windows-1251', '%E6', 'ж'],
      ['text/html', '<meta charset=shift_jis>%82%A0', 'あ'],
      ['text/html; charset=latin1', '%FF%FE%E9%00', 'é'],
      ['text/html', '%E9', 'é'],
    ]) {
      await guest.load(`/reply/page?type=${encodeURIComponent(type)}&body=${bytes}`);
      equal(guest.run('document.body.textContent'), text);
    }
  },

  async 'load allows its folder and no more'() {
    const guest = attach();
    await guest.load(`${pages}/modules/`);
    const statuses = (urls) =>
      Promise.all(
        urls.map((url) =>
          fetch(url).then(
            (r) => r.status,
            (e) => e.name,
          ),
        ),
      );
    equal(await guest.wait(statuses, ['data.json', '../frame.html', '..%2fframe.html', '../modules.html']), [
      200,
      'TypeError',
      'TypeError',
      'TypeError',
    ]);
  },

  async 'a page that fails leaves the last one, and a new page starts afresh'() {
    const guest = attach();
    guest.run('var early = 1');
    await guest.loadHTML('<p>one</p><script>let mine = early; setInterval(() => document.body.append("tick"), 5)</script>');
    match((await failure(() => guest.load('/testdata/pages/nope.html'))).message, /nope\.html failed to load: status 404/);
    match(
      (await failure(() => guest.load(reply('hop', { redirect: '/reply/unvetted' })))).message,
      /it redirects, and the policy cannot see where to/,
    );
    equal(await seen('/reply/unvetted'), []);
    equal(guest.run('mine + document.querySelector("p").textContent'), '1one');
    await guest.loadHTML('<p>two</p><script>let mine = typeof early</script>');
    await sleep(30);
    equal([guest.run('mine'), guest.$('body').innerText, guest.errors], ['undefined', 'two', []]);
  },

  async 'location and base are the guest’s own'() {
    const before = [location.href, history.length];
    const guest = attach({
      baseURL: 'https://g.example/app/',
      urlPolicy: (url) => url.replace('https://g.example', location.origin),
    });
    await guest.loadHTML('<base href="/testdata/"><a href="x">x</a>');
    equal(
      guest.call(() => [location.href, document.baseURI, document.links[0].href]),
      ['https://g.example/app/', 'https://g.example/testdata/', 'https://g.example/testdata/x'],
    );
    guest.run(`history.pushState(1, '', '/app/a'); location.hash = 'b'; location = '/reply/next?body=arrived'`);
    await until(() => guest.$('body').textContent === 'arrived');
    equal([guest.run('location.pathname'), location.href, history.length], ['/reply/next', ...before]);
  },

  async 'a page’s frames and plug-ins are inert, and read like the originals'() {
    const guest = attach({ urlPolicy: allowAll, baseURL: `${location.origin}/reply/` });
    await guest.loadHTML(
      '<iframe src="framed" width="3">x</iframe><form><object data="framed"><p>fallback</p></object></form><embed src="framed"><b></b>',
    );
    const read = () => {
      const [frame, object] = document.querySelectorAll('iframe, object');
      frame.src = 'framed2';
      return [
        frame instanceof HTMLIFrameElement,
        frame.width,
        frame.contentWindow,
        object.data.split('/').pop(),
        object.form.tagName,
        document.body.innerHTML,
      ];
    };
    const markup =
      '<iframe src="framed2" width="3"></iframe><form><object data="framed"><p>fallback</p></object></form><embed src="framed"><b></b>';
    equal(guest.call(read), [true, '3', null, 'framed', 'FORM', markup]);
    equal([guest.$('iframe, object, embed, [src], [data]'), guest.rules()], [null, ['element', 'element', 'element']]);
  },

  async 'a page keeps the attributes of its head, and an empty noframes'() {
    const guest = attach();
    await guest.loadHTML('<head id="a" lang="en"></head><body id="b"><noframes id="c"><p>no frames</p></noframes>');
    const read = () => document.documentElement.innerHTML;
    equal(guest.call(read), '<head id="a" lang="en"></head><body><noframes id="c"></noframes></body>');
    await guest.loadHTML('<p>');
    equal(guest.call(read), '<head></head><body><p></p></body>');
  },

  async 'with no proxy a form goes to its action under its own names'() {
    const guest = attach({ urlPolicy: allowAll });
    await guest.loadHTML(
      `<form method="post" action="${reply('form')}"><input name="a" value="1"><button name="b" value="2"></button></form>`,
    );
    guest.run('document.querySelector("button").click()');
    equal(JSON.parse(await until(() => guest.$('body').textContent)).form, { a: ['1'], b: ['2'] });
  },
};
