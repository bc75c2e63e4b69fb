const SCRIPTED = () =>
  reply('page.html', { type: 'text/html', body: '<p>quiet</p><script src="/testdata/deploy/loud.js"></script>' });
const noScripts = (url, { kind }) => (kind === 'script' ? null : url);
const next = (frame, type) => new Promise((done) => frame.addEventListener(type, done, { once: true }));
const text = (frame) => frame.guest.root.querySelector('p').textContent;

function show(properties, frame = document.createElement('domita-frame')) {
  for (const type of ['violation', 'error'])
    frame.addEventListener(type, (event) => frame.quiet !== false && event.preventDefault());
  return document.querySelector('main').appendChild(Object.assign(frame, { runtime, src: SCRIPTED() }, properties));
}

export default {
  async 'options that are set before the upgrade hold'() {
    const early = document.implementation.createHTMLDocument().createElement('domita-frame');
    const frame = show({ options: { urlPolicy: noScripts }, profile: 'app' }, early);
    await next(frame, 'load');
    equal([text(frame), Object.keys(frame), frame.guest.run('Object.isFrozen(Object)')], ['quiet', [], false]);
  },

  async 'options that come after the page has loaded load it again'() {
    const frame = show({ allow: ' /elsewhere/  /testdata/deploy/ ' });
    await next(frame, 'load');
    equal(text(frame), 'loud');
    frame.options = { urlPolicy: noScripts };
    await next(frame, 'load');
    equal([text(frame), frame.children.length], ['quiet', 1]);
    Object.assign(frame, { options: undefined, allow: undefined });
    equal((await next(frame, 'violation')).detail.rule, 'url');
  },

  async 'new functions take effect in the same guest'() {
    const options = (urlPolicy, answer) => ({ urlPolicy, api: { Host: { ask: { call: () => answer } } } });
    const frame = show({ options: options(allowAll, 1) });
    await next(frame, 'load');
    const { guest } = frame;
    frame.options = options(() => null, 2);
    await sleep(0);
    guest.run(`Promise.all([fetch('/reply/a').catch((e) => e.name), Host.ask()]).then((all) => { window.got = all.join() })`);
    equal([await until(() => guest.run('window.got')), frame.guest === guest], ['TypeError,2', true]);
  },

  async 'options that have become text load nothing'() {
    const frame = show();
    frame.setAttribute('options', { urlPolicy: noScripts });
    match((await next(frame, 'error')).message, /got the text "\[object Object\]" for options, and so loads nothing/);
    await sleep(20);
    equal(frame.guest, undefined);
    frame.options = { urlPolicy: noScripts };
    await next(frame, 'load');
    equal(text(frame), 'quiet');
  },

  async 'what no listener cancels goes to the console'() {
    const [logged, { warn, error }] = [[], console];
    Object.assign(console, { warn: () => logged.push('warn'), error: () => logged.push('error') });
    try {
      await next(show({ src: '/testdata/pages/frame.html' }), 'load');
      equal(logged, []);
      await next(show({ src: '/testdata/pages/frame.html', quiet: false }), 'load');
      equal(logged, ['warn', 'error']);
    } finally {
      Object.assign(console, { warn, error });
    }
  },
};
