/** Calls into Go with less and less stack. Returns how many calls failed and how many did not. */
const overflow = (step) => {
  const element = document.body.appendChild(document.createElement('a'));
  const write = () => {
    element.setAttribute('href', 'javascript:1');
    element.id = 'x__';
    element.innerHTML = '<img src="x" onerror="1" id="i" style="color: red"><script>1</script>';
  };
  // Counting in a property would take a call, which can overflow too.
  let [failed, written] = [0, 0];
  const dive = (spare) => {
    let below = 0;
    try {
      below = dive(spare) + 1;
    } catch {}
    if (below === spare) {
      try {
        write();
        written++;
      } catch {
        failed++;
      }
    }
    return below;
  };
  for (let spare = 0; written < 3; spare += step) {
    write();
    dive(spare);
  }
  return [failed, written];
};

export default {
  'run returns a primitive and throws what the script throws'() {
    const guest = attach();
    equal(
      [guest.run('1 + 1'), guest.run('({})'), guest.run('document'), guest.run('var x = 1'), guest.run('null')],
      [2, undefined, undefined, undefined, null],
    );
    for (const [source, type] of [
      ['null.x', TypeError],
      ['1 +', SyntaxError],
      ['document.querySelector("#")', DOMException],
      ['"', SyntaxError],
      ['throw new RangeError("r")', RangeError],
    ]) {
      try {
        guest.run(source);
        throw new Error(`${source} did not throw`);
      } catch (error) {
        equal(error.constructor === type, true);
      }
    }
  },

  async 'an error carries the guest’s file name and line'() {
    const guest = attach();
    equal(await failure(() => guest.run('throw 7')), 7);
    const thrown = await failure(() => guest.run('\n\nvar a = 1;\nnull.x', 'gadget.js'));
    equal([thrown.filename, thrown.lineno], ['gadget.js', 4]);
    guest.run('setTimeout(function late() {\n document.body.appendChild(document.body) })', 'timer.js');
    guest.run('\n(async () => { throw new Error("rejected") })()', 'async.js');
    await until(() => guest.errors.length === 2);
    equal(guest.errors.map((e) => [e.filename, e.lineno, e instanceof Error]).sort(), [
      ['async.js', 2, true],
      ['timer.js', 2, true],
    ]);
    const { stack } = guest.errors.find((e) => e.filename === 'timer.js');
    match(stack, inFirefox ? /late@timer\.js:2:\d+/ : /late \(timer\.js:2:\d+\)/);
  },

  'the container’s globals stay untouched, and guests share none'() {
    const [a, b] = [attach(), attach()];
    a.run('var mine = 1; Element.prototype.extra = 2; Node.prototype.appendChild = null');
    equal(
      b.call(() => [typeof mine, 'extra' in document.body, typeof document.body.appendChild]),
      ['undefined', false, 'function'],
    );
    equal(
      [Object.isFrozen(Object.prototype), typeof window.lockdown, typeof window.Go, typeof window.mine],
      [false, 'undefined', 'undefined', 'undefined'],
    );
    equal(a.throws('Array.prototype.extra = 1'), 'TypeError');
    equal(a.throws('Node.prototype.removeChild.extra = 1'), 'TypeError');
    equal(
      a.call(() => [top === window, parent === window, frameElement, opener, customElements.get('domita-frame') ?? null]),
      [true, true, null, null, null],
    );
  },

  async 'dispose ends timers, requests, listeners, fonts and the box'() {
    const guest = attach({ urlPolicy: allowAll });
    guest.call(
      (slow, later) => {
        setInterval(() => fetch(later), 30);
        fetch(slow).finally(() => fetch(later));
        document.head.innerHTML = '<style>@font-face { font-family: f; src: local(serif) }</style>';
      },
      reply('slow', { delay: '50ms' }),
      reply('after-dispose'),
    );
    equal(document.adoptedStyleSheets.length, 1);
    guest.dispose();
    guest.dispose();
    await sleep(150);
    equal(
      [await seen('/reply/after-dispose'), guest.box.childNodes.length, document.adoptedStyleSheets.length, guest.errors],
      [[], 0, 0, []],
    );
    match((await failure(() => guest.run('1'))).message, /disposed/);
  },

  async 'a stack overflow at any depth of Go lands no unvetted value, and all guests go on'() {
    const [guest, other] = [attach({ limits: { violations: 1e6 } }), attach()];
    const landed = [];
    const observer = new MutationObserver(() => {});
    observer.observe(guest.root, { subtree: true, attributes: true, childList: true });
    equal(guest.call(overflow, 1)[0] > 10, true);
    for (const { target, attributeName, addedNodes } of observer.takeRecords()) {
      if (['href', 'id'].includes(attributeName) && target.hasAttribute(attributeName)) landed.push(attributeName);
      for (const node of addedNodes) landed.push(...(node.outerHTML?.match(/<script| src=| onerror=| id="[^:]/g) ?? []));
    }
    equal(landed, []);
    await until(() => guest.rules().includes('runtime'));
    for (const each of [guest, other])
      equal(each.run(`document.body.innerHTML = '<p id="k">ok</p>'; document.getElementById('k').textContent`), 'ok');
  },

  async 'a panic in Go fails one operation'() {
    const guest = attach();
    // Go cannot make a list of this length.
    const html = guest.root.firstChild;
    html.getClientRects = () => ({ length: -1 });
    const failure = guest.call(() => {
      try {
        return document.documentElement.getClientRects();
      } catch ({ message }) {
        return { message };
      }
    });
    delete html.getClientRects;
    match(failure.message, /the Go module failed/);
    equal([guest.run('document.body.outerHTML')], ['<body></body>']);
  },

  async 'Go keeps its custom whitelists and trust domains when it restarts'() {
    const custom = await createRuntime({
      whitelists: { elements: { inherits: ['resource:elements.json'], denied: ['b'] } },
      trustDomains: { d: { rules: { 'Element.outerHTML': 'deny' } } },
    });
    const guest = attach({ trustDomain: 'd', limits: { violations: 1e6 } }, custom);
    guest.call(overflow, 7);
    await until(() => guest.rules().includes('runtime'));
    equal(
      [guest.throws('document.createElement("b")'), guest.throws('document.body.outerHTML')],
      ['NotSupportedError', 'NotAllowedError'],
    );
    custom.dispose();
  },

  async 'a missing or mis-served asset is named'() {
    const frames = document.querySelectorAll('iframe').length;
    for (const [folder, pattern] of [
      ['missing-wasm', /domita\.wasm failed to load: status 404/],
      ['text-wasm', /domita\.wasm is served as text\/plain.*application\/wasm/],
      ['corrupt-wasm', /domita\.wasm is not Domita's WebAssembly module/],
    ]) {
      match((await failure(() => createRuntime({ assets: `/broken/${folder}` }))).message, pattern);
    }
    equal(document.querySelectorAll('iframe').length, frames);
  },

  async 'bad options are refused by name'() {
    for (const [options, pattern] of [
      [{ focus: 'always' }, /focus must be/],
      [{ id: 3 }, /id must be a string/],
      [{ limits: { node: 1 } }, /not node/],
      [{ urlPolicy: 'all' }, /urlPolicy must be a function/],
      [{ trustDomain: 'nope' }, /no trust domain "nope"/],
    ]) {
      match((await failure(() => attach(options))).message, pattern);
    }
    match((await failure(() => runtime.attach(null))).message, /needs an element/);
    equal(document.querySelectorAll('.vdoc-doc___').length, 0);
  },

  async 'two runtimes keep apart, and a guest survives being moved or taken out'() {
    const second = await createRuntime();
    const guests = [attach(), attach({}, second)];
    for (const [i, guest] of guests.entries())
      guest.run(`document.body.innerHTML = '<style>p { order: ${i + 1} }</style><p>x</p>'; var p = document.querySelector('p')`);
    const [{ box }] = guests;
    box.remove();
    equal(
      guests[0].call(() => [
        p.parentNode === document.body,
        p.ownerDocument === document,
        p.append('y'),
        document.querySelector('p').textContent,
      ]),
      [true, true, null, 'xy'],
    );
    document.querySelector('main').append(box);
    equal(
      guests.map((guest) => guest.run('getComputedStyle(p).order')),
      ['1', '2'],
    );
    second.dispose();
    equal(guests[0].run('p.textContent'), 'xy');
  },

  async 'each limit gives a clear error and leaves other guests alone'() {
    const limits = { nodes: 50, timers: 3, requests: 2, storage: 100, violations: 5 };
    const [guest, other] = [attach({ limits, urlPolicy: allowAll }), attach()];
    const count = (task) => `var n = 0; try { for (; n < 60; n++) ${task} } catch (e) { n += ' ' + e.message } n`;
    const nodes = count(`document.body.appendChild(document.createElement('p'))`);
    match(guest.run(nodes), /^48 the limit of 50 nodes/);
    equal(
      [guest.throws(`document.body.innerHTML = '<p></p>'.repeat(60)`), guest.$('body').children.length],
      ['QuotaExceededError', 48],
    );
    equal(guest.run(`for (var i = 0; i < 500; i++) document.body.innerHTML = '<p></p>'.repeat(40); i`), 500);
    match(guest.run(count('setTimeout(() => {}, 1e5)')), /^3 the limit of 3 timers/);
    match(guest.run(count(`localStorage[n] = 'x'.repeat(30)`)), /^3 the limit of 100 characters/);
    const fetches = (url) =>
      Promise.all(
        [1, 2, 3].map(() =>
          fetch(url).then(
            (r) => r.status,
            (e) => e.name,
          ),
        ),
      );
    equal(await guest.wait(fetches, reply('x', { body: '' })), [200, 200, 'QuotaExceededError']);
    guest.run(count(`document.body.id = 'x'`));
    equal(guest.violations.length, 6);
    match(guest.violations[5].message, /limit of 5 violations/);
    equal(other.run(nodes), 60);
  },

  async 'markup past a limit is refused and leaves the DOM as it was'() {
    const guest = attach();
    guest.run(`document.body.innerHTML = '<p>before</p>'`);
    for (const markup of [`'<div>'.repeat(3000)`, `'x'.repeat(33 << 20)`, `'<p a' + [...Array(2000).keys()].join(' a') + '>'`]) {
      equal(guest.throws(`document.body.innerHTML = ${markup}`), 'QuotaExceededError');
    }
    equal(guest.$('body').innerHTML, '<p>before</p>');
    equal(
      guest.run(
        `var e = document.createElement('div'); e.innerHTML = ('<p title="t">' + 'x'.repeat(1011)).repeat(17 << 10); e.childNodes.length`,
      ),
      17 << 10,
    );
  },

  async '<domita-frame> loads a page, and reports through events'() {
    const frame = Object.assign(document.createElement('domita-frame'), { runtime, src: '/testdata/pages/frame.html' });
    const events = [];
    for (const type of ['load', 'error', 'violation'])
      frame.addEventListener(type, (e) => events.push(`${type} ${e.detail?.rule ?? e.message ?? ''}`));
    document.querySelector('main').append(frame);
    await until(() => events.includes('load '));
    equal(events, ['violation url', 'error oops', 'load ']);
    const { guest } = frame;
    equal(guest.root.querySelector('p').getClientRects().length, 1);
    document.querySelector('main').prepend(frame);
    await sleep(0);
    equal(frame.guest === guest, true);
    frame.src = '/testdata/pages/nope.html';
    match(await until(() => events[3]), /^error .*nope\.html failed to load: status 404/);
    frame.remove();
    await sleep(0);
    equal([frame.guest, frame.childNodes.length], [undefined, 0]);
  },
};
