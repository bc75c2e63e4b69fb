// limits.time, in both profiles.

const LIMIT = 60;
const after = `document.body.append('after')`;

/** Each never ends, on its second line. */
const endless = {
  while: 'while (true);',
  for: 'for (let i = 0; i >= 0; i = (i + 1) % 9) {}',
  do: 'do continue; while (1)',
  labelled: 'outer: for (;;) for (;;) continue outer',
  iterator: 'for (var x of (function* () { for (;;) yield })());',
  'native loop': 'new Set({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) })',
  recursion: '(function f(n) { return n && f(n - 1) + f(n - 1) })(99)',
  'mutual recursion': 'function a(n) { n && (b(n - 1), b(n - 1)) } function b(n) { a(n) } a(99)',
  'replaced function': '(function () { function a() {} function b(n) { n && (a(n - 1), a(n - 1)) } a = b; b(99) })()',
  'replaced global': 'function a() {} function b(n) { n && (a(n - 1), a(n - 1)) } a = b; b(99)',
  overflow: '(function f() { try { f() } finally { f() } })()',
  catch: `for (;;) try { for (;;); } catch { ${after} } finally { ${after}; continue }`,
  eval: 'eval("\\nfor (;;);")',
  Function: 'setTimeout(Function("for (;;);"))',
  then: 'var f = () => { Promise.resolve().then(f) }; f()',
  queueMicrotask: 'queueMicrotask(function f() { queueMicrotask(f) })',
  await: '(async () => { for (;;) await 0 })()',
  observer: 'var t = new Text(); new MutationObserver(() => { t.data += "" }).observe(t, { characterData: true }); t.data = "a"',
  executor: `new Promise(() => { for (;;); }); ${after}`,
  listener: `document.body.onclick = () => { for (;;); }; document.body.click(); ${after}`,
  violations: 'for (;;) alert()',
  'slow steps': `for (var i = 0; i < 1e5; i++); for (;;) document.head.innerHTML = '<meta>'.repeat(30)`,
};

const stopsOf = (guest) => guest.violations.filter(({ message }) => message.includes('limits.time'));

const casesFor = (profile) => ({
  async [`${profile}: whatever never ends is stopped, with its file and line`]() {
    for (const [name, source] of Object.entries(endless)) {
      const guest = attach({
        profile,
        limits: { time: LIMIT, violations: 3 },
      });
      const thrown = await failure(async () => {
        guest.run(`\n${source}`, 'endless.js');
        await until(() => stopsOf(guest).length);
        guest.run('1');
      });
      const file = { eval: 'eval', Function: 'function' }[name] ?? 'endless.js';
      const line = name === 'Function' ? 3 : 2;
      await sleep(0);
      equal(
        [name, stopsOf(guest).map(({ rule, filename, lineno }) => [rule, filename, lineno])],
        [name, [['limit', file, line]]],
      );
      match(stopsOf(guest)[0].message, new RegExp(`stopped at ${file}:${line}: .* ${LIMIT} ms`));
      equal([name, thrown.name, guest.$('body').textContent, guest.errors], [name, 'QuotaExceededError', '', []]);
    }
  },

  async [`${profile}: a stopped guest keeps its page, runs nothing until its next load, and others go on`]() {
    const [guest, other] = [attach({ profile, limits: { time: LIMIT } }), attach({ profile, limits: { time: LIMIT } })];
    other.run('var ticks = 0; setInterval(() => ticks++, 1)');
    await guest.loadHTML(`<style>p { order: 3 }</style><p onclick="${after}">kept</p>
      <script>setInterval(() => ${after}); addEventListener('x', () => ${after}); Promise.resolve().then(() => ${after});
      while (true);</script><script>${after}</script>`);
    guest.send('x');
    guest.$('p').click();
    const ticks = other.run('ticks');
    await until(() => other.run('ticks') > ticks + 3);
    equal(
      [guest.$('body').innerText, getComputedStyle(guest.$('p')).order, stopsOf(guest)[0].lineno, other.violations],
      ['kept', '3', 3, []],
    );
    await guest.loadHTML('<script>var again = 1</script>');
    equal([guest.run('again'), guest.errors], [1, []]);
  },

  async [`${profile}: work that yields, and the container’s own, is not counted`]() {
    const guest = attach({ profile, limits: { time: 400 } });
    const busy = (ms) => {
      for (const end = performance.now() + ms; performance.now() < end; );
    };
    guest.run(`var busy = ${busy}, done = 0; for (var i = 0; i < 15; i++) setTimeout(() => { busy(40); done++ })`);
    await until(() => guest.run('done') === 15);
    guest.run('Promise.resolve().then(() => { busy(1); done++ })');
    busy(500);
    await until(() => guest.run('done') === 16);
    equal(guest.violations, []);
  },
});

export default {
  ...casesFor('gadget'),
  ...casesFor('app'),

  async 'a callback that sets itself off with no call is stopped too'() {
    const guest = attach({ limits: { time: LIMIT } });
    guest.run(
      'var t = new Text(), again = () => { t.data += "" }; new MutationObserver(again).observe(t, { characterData: true }); again()',
    );
    await until(() => stopsOf(guest).length);
  },

  async 'with a limit, only what the rewriter can read runs'() {
    const deep = `${'['.repeat(1100)}${']'.repeat(1100)}.length`;
    equal(attach().run(deep), 1);
    match(await failure(() => attach({ limits: { time: LIMIT } }).run(deep)), /SyntaxError: .* limit of 1000/);
    match(await failure(() => attach({ limits: { time: -1 } })), /limits.time must not be negative/);
  },
};
