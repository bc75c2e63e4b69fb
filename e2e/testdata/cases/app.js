// The app profile: a realm of its own.

const app = (options) => attach({ profile: 'app', urlPolicy: allowAll, ...options });
const source = async (path) => (await fetch(`/testdata/${path}`)).text();

async function plainPage(path) {
  const frame = Object.assign(document.createElement('iframe'), { src: path ? `/testdata/${path}` : 'about:blank' });
  await new Promise((onload) => document.querySelector('main').append(Object.assign(frame, { onload })));
  return frame.contentWindow;
}

export default {
  async 'built-ins, forms, scripts in markup and results are those of a plain page'() {
    const [page, guest] = [await plainPage('pages/app.html'), app()];
    await guest.load('/testdata/pages/app.html');
    const [native, tamed] = [await until(() => page.result), await until(() => guest.run('window.result'))].map((text) =>
      JSON.parse(text),
    );
    for (const name of Object.keys(native)) equal([name, tamed[name]], [name, native[name]]);
    equal(
      Object.values(native).filter((result) => typeof result === 'string'),
      ['ReferenceError', 'next'],
    );
  },

  async 'the DOM works after every built-in is destroyed, and consults none that a browser would not'() {
    const [page, guest, others] = [await plainPage('blank.html'), app(), [app(), attach()]];
    await guest.load('/testdata/blank.html');
    const wreck = await source('language/wreck.js');
    page.eval(wreck);
    guest.run(wreck);
    equal(await until(() => guest.run('window.result')), await until(() => page.result));
    match(page.result, /GET;8;$/);
    equal(
      guest
        .run('touched')
        .split(' ')
        .filter((name) => !page.touched.includes(` ${name} `) && name),
      [],
    );
    equal(
      others.map((other) => other.run('[1].concat(document.body.tagName).join()')),
      ['1,BODY', '1,BODY'],
    );
  },

  async 'a new page has new built-ins'() {
    const guest = app();
    await guest.loadHTML('<script>Array.prototype.extra = 1</script>');
    const first = guest.run('[].extra');
    await guest.loadHTML('');
    equal([first, guest.run('[].extra'), [].extra], [1, undefined, undefined]);
  },

  async 'it has every global of the language but shared memory'() {
    // V8 installs its own globals before the platform's first, and its newest last.
    const page = await plainPage();
    const names = Object.getOwnPropertyNames(page);
    const language = [
      ...names.slice(0, names.indexOf('Option')),
      'Iterator',
      'Temporal',
      'Float16Array',
      'DisposableStack',
      'SuppressedError',
    ];
    const missing = app().call(
      (all) => all.filter((name) => !(name in window)),
      language.filter((name) => name in page),
    );
    equal([language.length > 60, missing.filter((name) => !/^(SharedArrayBuffer|WebAssembly)$/.test(name))], [true, []]);
    equal(app().run('typeof SharedArrayBuffer'), 'undefined');
  },

  'a stack has its own frames only, at their places in the source'() {
    const [guest, other] = [app(), app()];
    runtime.channel(other, guest);
    other.run(`var doc = document.body.appendChild(document.createVirtualDocument()); channel.putNode(doc.body)`, 'other.js');
    guest.run(
      `function inner() { a = b = 1; window.stack = new Error('m').stack }\nchannel.getNode().onclick = function outer() { inner() }`,
      'own.js',
    );
    other.run('(function foreign() { doc.body.click() })()', 'other.js');
    const places = (stack) =>
      stack
        .trim()
        .split('\n')
        .filter((line) => /\d/.test(line))
        .map((line) => /[^ (@]+:\d+:\d+/.exec(line)[0]);
    equal(places(guest.run('stack')), ['own.js:1:46', 'own.js:2:48']);
    equal(places(guest.run('try { document.append(document) } catch (e) { e.stack }', 'dom.js')), ['dom.js:1:16']);
  },

  'its hook for stacks gets copies of its own frames'() {
    const seen = app().call(() => {
      const earlier = Error.prepareStackTrace;
      Error.prepareStackTrace = (_, sites) => sites;
      const sites = new Error().stack;
      Error.prepareStackTrace = earlier;
      const fixed = [
        Reflect.deleteProperty(Error, 'prepareStackTrace'),
        Reflect.defineProperty(Error, 'prepareStackTrace', { value: 1 }),
      ];
      return [sites.map((site) => [site.getFileName(), site.getThis(), site.getFunction()]), typeof new Error().stack, fixed];
    });
    equal(seen, [Array(2).fill(['script', null, null]), 'string', [false, false]]);
  },

  async 'unhandledrejection has the real reason and promise'() {
    const [guest, other] = [app(), app()];
    const listen = `var heard = []; onunhandledrejection = onrejectionhandled = (e) => { heard.push([e.type, e.reason === reason, e.promise === promise]) }`;
    other.run(listen);
    guest.run(`${listen}; var reason = { code: 7 }, promise = (async () => { await 0; throw reason })()`);
    await until(() => guest.errors.length);
    guest.run('promise.catch(() => {})');
    await until(() => guest.run('heard.length') === 2);
    equal(guest.run('heard.join()'), 'unhandledrejection,true,true,rejectionhandled,true,true');
    guest.run(
      `onunhandledrejection = null; fetch('/reply/x?body=').then((response) => response.json());\nPromise.reject(new RangeError('r'))`,
      'late.js',
    );
    await until(() => guest.errors.length === 3);
    equal(
      [guest.errors.slice(1).map(({ name, lineno }) => [name, lineno]), other.run('heard.length'), other.errors],
      [
        [
          ['RangeError', 2],
          ['SyntaxError', null],
        ],
        0,
        [],
      ],
    );
  },

  async 'the container’s functions give results and failures of its realm'() {
    const api = { Page: { list: { call: () => [{}] }, count: { params: { n: 'integer' }, call() {} } } };
    const results = await app({ api }).wait(async () => {
      const [list, failure] = [Page.list(), await Page.count({ n: 'x' }).catch((error) => error)];
      return [
        Page instanceof Object,
        list instanceof Promise,
        (await list)[0] instanceof Object,
        failure instanceof TypeError,
        failure.fields instanceof Object,
      ];
    });
    equal(results, Array(5).fill(true));
  },

  async 'the profile is checked, and sets defaults that can be overridden'() {
    const classOf = (options) => attach(options).run('document.body.className = "a"; document.body.className');
    equal([{}, { profile: 'gadget' }, { profile: 'app' }, { profile: 'app', rootAttributes: false }].map(classOf), [
      '',
      '',
      'a',
      '',
    ]);
    match(await failure(() => attach({ profile: 'page' })), /TypeError: the option profile must be 'gadget' or 'app'/);
    const frame = document.createElement('domita-frame');
    Object.assign(frame, { runtime, options: { urlPolicy: allowAll }, src: '/testdata/blank.html' }).setAttribute(
      'profile',
      'app',
    );
    await new Promise((onload) => document.querySelector('main').append(Object.assign(frame, { onload })));
    equal(frame.guest.run('Object.isFrozen(Object.prototype)'), false);
  },

  'a script that was parsed as inert stays so in a range’s copy, and in XML'() {
    const ran = app().call(() => {
      window.ran = [];
      const script = (name) => `<script>ran.push('${name}')</script>`;
      const [holder, range] = [document.createElement('div'), document.createRange()];
      holder.innerHTML = `${script('outside')}${script('inert')}<template>${script('template')}</template>`;
      holder.append(range.createContextualFragment(script('live')));
      range.selectNodeContents(holder);
      range.setStart(holder, 1);
      const copy = range.cloneContents();
      const svg = `<svg xmlns="http://www.w3.org/2000/svg">${script('xml')}</svg>`;
      const xml = new DOMParser().parseFromString(svg, 'image/svg+xml');
      document.body.append(copy.querySelector('template').content, copy, xml.documentElement);
      return ran;
    });
    equal(ran, ['live']);
  },

  'an empty name names nothing in a document'() {
    const seen = app().call(() => {
      document.body.innerHTML = '<img name="" id=a><img name=n id=b>';
      return ['', 'a', 'b'].map((name) => name in document);
    });
    equal(seen, [false, false, true]);
  },

  'a gadget has no named properties, and its markup no scripts'() {
    const seen = attach().call(() => {
      document.body.innerHTML = '<form name=f><select name=s><option></select></form><script>1</script>';
      document.body.append(document.createRange().createContextualFragment('<script>1</script>'));
      const [form] = document.forms;
      return [document.f, form.s, form[0], form.elements.s[0], Symbol.iterator in form, document.scripts.length];
    });
    equal(seen, [null, null, null, null, false, 0]);
  },
};
