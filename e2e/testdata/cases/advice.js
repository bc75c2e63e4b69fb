// How a container's author finds out what is wrong, and what a guest needs.

/** What a task has the console say. */
async function logged(task, level = 'warn') {
  const [lines, native] = [[], console[level]];
  console[level] = (...args) => lines.push(args.join(' '));
  try {
    await task();
  } finally {
    console[level] = native;
  }
  return lines;
}

const script = (name, body) => reply(name, { body, type: 'text/javascript' });

export default {
  async 'the console names the guest, the file and the line of an error'() {
    const guest = attach({ id: 'weather', onError: undefined, urlPolicy: allowAll });
    const url = script('a.js', '\nfunction fail() { null.a }\nfail()');
    const [thrown, primitive] = await logged(
      () => guest.loadHTML(`<script src="${url}"></script><script>throw '%c'</script>`),
      'error',
    );
    match(
      thrown,
      inFirefox
        ? /^guest "weather": TypeError: .*\nfail@http.*\/reply\/a\.js\?.*:2:\d+\n@.*:3:1$/
        : /^guest "weather": TypeError: .*\n +at fail \(http.*\/reply\/a\.js\?.*:2:\d+\)\n +at .*:3:1\)?$/,
    );
    match(primitive, /^guest "weather": Error: %c\n +at http/);
  },

  async 'a withheld API is explained once, and stays absent'() {
    const guest = attach({ id: 'a', profile: 'gadget' });
    const probe = () => [
      [typeof indexedDB, 'indexedDB' in window, window.caches, typeof SharedWorker, typeof Notification],
      [navigator.serviceWorker, 'geolocation' in navigator, Object.hasOwn(navigator, 'storage'), 'usb' in Navigator.prototype],
      [typeof process, typeof Compartment, typeof jQuery, typeof createRuntime, navigator.nothing],
    ];
    let seen;
    const lines = await logged(() => [guest.call(probe), (seen = guest.call(probe))]);
    equal(
      seen.flat().filter((each) => each && each !== 'undefined'),
      [],
    );
    const expected = [
      /^guest "a": indexedDB is withheld: no gadget has it. The option profile: 'app' grants it$/,
      /: caches is withheld: it reaches beyond the guest.* No profile or rule grants it$/,
      /: SharedWorker is withheld: Domita does not tame it/,
      /: Notification is withheld: it is privileged. The rule 'Window.Notification': 'allow'/,
      /: Navigator.serviceWorker is withheld: it acts on the container's whole origin/,
      /: Navigator.geolocation is withheld: .*'Navigator.geolocation': 'allow'/,
      /: Navigator.storage is withheld: .*profile: 'app'/,
    ];
    equal([lines.length, guest.violations, guest.errors], [expected.length, [], []]);
    for (const [i, line] of lines.entries()) match(line, expected[i]);
  },

  async 'what needs gives can be pasted into the options, and grants nothing itself'() {
    const html = `<script src="${script('lib/a.js', 'window.a = 1')}"></script><img src="data:,"><a href="mailto:a@b.example"></a>
      <a href="https://a.example/docs/page?q#f"></a><img src="https://u:p@a.example/a/b"><script>
      window.has = ['indexedDB' in window, 'geolocation' in navigator, 'caches' in window];
      fetch('/seen?under=none').then(() => { window.fetched = true }, () => {});
      document.body.outerHTML</script>`;
    const strict = await createRuntime({ trustDomains: { web: { rules: { 'Element.outerHTML': 'deny' } } } });
    const first = attach({ profile: 'gadget', trustDomain: 'web' }, strict);
    equal(first.needs(), { profile: 'gadget', urlPolicy: [], rules: {}, missing: [] });
    await logged(() => first.loadHTML(html));
    const needs = first.needs();
    equal(needs, {
      profile: 'app',
      urlPolicy: [`${origin}/reply/lib/`, `${origin}/seen`, 'https://a.example/docs/page', 'mailto:'],
      rules: { 'Element.outerHTML': 'allow', 'Navigator.geolocation': 'allow' },
      missing: ['caches'],
    });
    equal([needs.urlPolicy instanceof Array, first.throws('indexedDB')], [true, 'ReferenceError']);
    strict.dispose();
    const { profile, urlPolicy, rules } = needs;
    const granting = await createRuntime({ trustDomains: { web: { rules } } });
    const second = attach({ profile, urlPolicy, trustDomain: 'web' }, granting);
    await logged(() => second.loadHTML(html));
    await until(() => second.run('window.fetched'));
    equal([second.call(() => [a, has]), second.errors, second.needs()], [[1, [true, true, false]], [], needs]);
    equal(
      second.violations.map(({ message }) => /u:p@/.test(message)),
      [true],
    );
    granting.dispose();
  },

  async 'a gadget that changes a built-in needs the app profile'() {
    const guest = attach({ profile: 'gadget' });
    await failure(() => guest.run('Array.prototype.last = 1'));
    equal(guest.needs().profile, 'app');
  },

  async 'a misspelt option that is a function warns'() {
    equal(await logged(() => attach({ urlpolicy: allowAll })), ['attach has no option "urlpolicy"']);
    equal(await logged(async () => (await createRuntime({ promt() {} })).dispose()), ['createRuntime has no option "promt"']);
  },

  async 'a pasted answer of needs is told where its rules go'() {
    const needs = attach().needs();
    equal(await logged(() => attach(needs)), []);
    const lines = await logged(() => attach({ ...needs, rules: { 'Window.open': 'allow' } }));
    match(lines.join('\n'), /^attach has no option "rules".*trustDomains.*$/);
  },

  'a policy that gives a promise or true is told so'() {
    for (const [urlPolicy, why] of [
      [async (url) => url, /gave a promise: it must answer at once/],
      [() => true, /gave true: it must give the URL to use/],
      [() => false, /does not allow it/],
    ]) {
      const guest = attach({ urlPolicy });
      guest.run(`document.body.innerHTML = '<img src="/reply/never">'`);
      equal(guest.rules(), ['url']);
      match(guest.violations[0].message, why);
    }
  },

  async 'a script that redirects says so, and is not followed'() {
    const guest = attach({ urlPolicy: allowAll });
    await guest.loadHTML(`<script src="${reply('moved.js', { redirect: '/reply/target.js' })}"></script>`);
    match(guest.errors[0].message, /moved\.js.* failed to load: it redirects/);
    equal(await seen('/reply/target.js'), []);
  },

  async 'a refresh is reported once'() {
    const guest = attach();
    await guest.loadHTML('<meta charset=utf-8><meta http-equiv=Refresh content="0; url=next.html">');
    guest.run(`document.body.append(document.querySelector('[http-equiv]'))`);
    equal(guest.rules(), ['element']);
    match(guest.violations[0].message, /<meta http-equiv=refresh content="0; url=next.html"> ignored/);
  },

  async 'a load that dispose ends says so'() {
    const slow = reply('slow', { delay: '5s', body: '' });
    for (const load of [(guest) => guest.load(slow), (guest) => guest.loadHTML(`<script src="${slow}"></script>`)]) {
      const guest = attach({ urlPolicy: allowAll });
      const loading = failure(() => load(guest));
      await sleep(20);
      guest.dispose();
      match(`${await loading}`, /^AbortError: .* failed to load: the guest was disposed before it had finished/);
      equal(guest.errors, []);
    }
  },
};
