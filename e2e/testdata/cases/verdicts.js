// What the kernel remembers of Go's verdicts holds only for as long as they do.

const padding = (size) => `/*${' '.repeat(size)}*/`;

export default {
  'a plain path resolves as the browser has it'() {
    const refs = [
      'a',
      'a/b.c?d=e#f',
      '/',
      '/a',
      '//a',
      '/.',
      './a',
      '../a',
      'a/../b',
      'a//b',
      '?a',
      '/?a',
      '/#a',
      'a?b/.c',
      '.a',
      'a:b',
    ];
    for (const path of ['/', '/a', '/a/b/', '/a/b?c/d', '/a#b/c', '/%C3%A9/a', '/.a/b']) {
      const [baseURL, asked] = [`https://u@site.example:8${path}`, []];
      const guest = attach({ baseURL, urlPolicy: (url) => void asked.push(url) });
      const want = refs.map((ref) => new URL(ref, baseURL).href);
      equal(
        guest.call((refs) => refs.map((href) => Object.assign(document.createElement('a'), { href }).href), refs),
        want,
      );
      equal(asked, want.slice(0, -1));
    }
  },

  'the policy is asked once for each write of a link, and its answer is the real one'() {
    const answers = ['https://a.example/', null, 'https://b.example/'];
    const guest = attach({ urlPolicy: () => answers.shift() });
    guest.run("var link = document.body.appendChild(document.createElement('a'))");
    const real = answers.slice().map(() => guest.run("link.href = 'https://a.example/'") && guest.$('a').getAttribute('href'));
    equal([real, answers, guest.$('a').target], [['https://a.example/', null, 'https://b.example/'], [], '_blank']);
    equal(guest.run('link.href'), 'https://a.example/');
  },

  'markup that needs the policy, or a report, gets them every time'() {
    let asked = 0;
    const guest = attach({ urlPolicy: (url) => ++asked < 2 && url });
    const write = (markup) => guest.run(`document.body.innerHTML = ${JSON.stringify(markup)}; 0`);
    const links = [1, 2].map(() => write('<a href=https://a.example/>a</a>') || guest.$('a').getAttribute('href'));
    for (let i = 0; i < 2; i++) write('<p id="a__"></p>');
    equal(
      [links, guest.rules()],
      [
        ['https://a.example/', null],
        ['url', 'attribute', 'attribute'],
      ],
    );
  },

  'remembered markup counts towards the limit on nodes'() {
    const guest = attach({ limits: { nodes: 500 } });
    equal(
      guest.throws("for (let i = 0; i < 300; i++) document.body.insertAdjacentHTML('beforeend', '<b>a</b>')"),
      'QuotaExceededError',
    );
    equal(guest.root.querySelectorAll('b').length <= 250, true);
  },

  'body takes children at once, and still cannot be moved or replaced'() {
    const guest = attach();
    for (const edit of [
      'body.remove()',
      'body.replaceWith("a")',
      'body.before("a"), document.head.append(document.body)',
      'documentElement.textContent = ""',
    ])
      equal([edit, guest.throws(`document.body.append('a'); document.${edit}`)], [edit, 'NoModificationAllowedError']);
  },

  "an event's place on the page follows each way of scrolling"() {
    const guest = attach();
    guest.box.style.height = '100px';
    const places = guest.call(() => {
      document.body.innerHTML = '<p style="margin: 300px 0; height: 10px"></p>';
      const place = () => new MouseEvent('a', { clientY: 1 }).pageY - scrollY;
      const steps = [
        () => {},
        () => scrollTo(0, 50),
        () => (document.documentElement.scrollTop = 70),
        () => document.body.firstChild.scrollIntoView(),
      ];
      return steps.map((step) => [new MouseEvent('a').pageY >= 0, step(), place()][2]);
    });
    equal(places, [1, 1, 1, 1]);
  },

  async 'a library is rewritten anew for another top level, profile or limit'() {
    const library = `<script>${padding(3000)} var result = typeof shared; if (window.spin) for (;;);</script>`;
    const load = async (before, options) => {
      const guest = attach({ profile: 'app', ...options });
      await guest.loadHTML(`<script>${before}</script>${library}`);
      return guest;
    };
    for (const [before, type] of [
      ['', 'undefined'],
      ['let shared = 1', 'number'],
      ['var shared = ""', 'string'],
      ['', 'undefined'],
    ])
      equal((await load(before)).run('result'), type);
    await load('window.spin = false');
    equal((await load('window.spin = true', { limits: { time: 50 } })).rules(), ['limit']);
  },

  async 'an app that runs a library after another, or beside it, has its own errors and values'() {
    const page = `<script>${padding(3000)} var strings = ((list) => list)\`a\`;\n  function fail() { return new Error().stack }</script>`;
    const load = async () => {
      const guest = attach({ profile: 'app' });
      await guest.loadHTML(page);
      return guest;
    };
    const seen = (guest) => guest.call(() => [/fail[ @].*:2:\d+/.exec(fail())?.[0], strings instanceof Array, `${fail}`]);
    const first = await load();
    const want = seen(first);
    equal([/:2:28$/.test(want[0]), want[1]], [true, true]);
    first.dispose();
    const [second, third] = [await load(), await load()];
    equal([seen(second), seen(third)], [want, want]);
  },

  async "an app keeps the frames of an ended app's library after other code has pushed out its source"() {
    const page = `<script>${padding(2500)}\nfunction fail() { return new Error().stack }</script>`;
    const [first, second, other] = [attach({ profile: 'app' }), attach({ profile: 'app' }), attach()];
    const hasFrame = (guest) => /fail[ @].*:2:\d+/.test(guest.run('fail()'));
    await first.loadHTML(page);
    first.dispose();
    await second.loadHTML(page);
    equal(hasFrame(second), true);
    for (let i = 0; i < 300; i++) other.run(padding(3900));
    equal(hasFrame(second), true);
  },

  "a bundle's shared reads and writes mean what its own would"() {
    const guest = attach({ profile: 'app' });
    guest.run(`${padding(200_000)}
      function read() { return [Math.PI, typeof escape, new Array(2).length] }
      function write(a, b) { a.key = 1; b.key = 2; a.key++; return [a.key, b.key] }
      function missing() { return unescape }`);
    equal(guest.run('[read(), write({}, Object.freeze({ key: 0 }))].join(" ")'), `${Math.PI},function,2 2,0`);
    guest.run('delete window.unescape; let escape = 1; window.Math = { PI: 3 }');
    equal([guest.run('read().join()'), guest.throws('missing()')], ['3,number,2', 'ReferenceError']);
  },
};
