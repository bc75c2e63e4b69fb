// Each limit counts what docs/api.md and docs/whitelists.md say that it does.

const count = (root) => [...root.childNodes].reduce((sum, node) => sum + 1 + count(node), 0);

export default {
  'the limit on nodes holds on every road'() {
    const roads = [
      `body.append('x')`,
      `body.append(new Comment())`,
      `body.insertAdjacentHTML('beforeend', 'a<!---->b<!---->')`,
      `var p = document.createElement('p'); p.append('a', 'b', 'c', 'd', 'e'); body.append(p)`,
      `var f = new DocumentFragment(); f.append('a', 'b', 'c', new Comment()); body.append(f)`,
      `table.insertRow()`,
      `table.createTBody().insertRow().insertCell()`,
      `select.length += 7`,
      `select.options.length += 7`,
      `select.options[select.length + 5] = new Option('o')`,
      `select.add(new Option('o'))`,
      `p.innerText = 'a\\n'.repeat(i)`,
      `p.firstChild.splitText(0)`,
      `var r = new Range(); r.setStart(p.firstChild, 0); r.insertNode(new Comment())`,
      `for (const e of body.querySelectorAll('a:empty')) e.textContent = 'x'; body.append('')`,
      `for (const e of body.querySelectorAll('a:empty')) e.text = 'x'; body.append('')`,
    ];
    for (const road of roads) {
      for (const inPage of [true, false]) {
        const guest = attach({ limits: { nodes: 50 } });
        if (!inPage) guest.box.remove();
        guest.run(`var { body } = document; body.innerHTML = '<table></table><select></select><p>p</p>' + '<a></a>'.repeat(30);
          var [table, select, p] = body.children`);
        const thrown = guest.throws(`for (var i = 0; i < 200; i++) { ${road} }`);
        const nodes = count(guest.$('html'));
        equal([road, thrown, nodes <= 50, nodes > 40], [road, 'QuotaExceededError', true, true]);
        guest.dispose();
      }
    }
  },

  'nested documents count, and what only moves or is replaced does not'() {
    const guest = attach({ limits: { nodes: 50 } });
    guest.run(
      `document.body.innerHTML = '<div></div><div></div><p>' + '<b>x</b>'.repeat(22) + 'y'; var [a, b, p] = document.body.children`,
    );
    equal(count(guest.$('html')), 50);
    equal(
      guest.throws(
        `for (var i = 0; i < 99; i++) { [a, b][i % 2].append(p); p.replaceChild(new Text(), p.lastChild); p.firstChild.textContent = i }`,
      ),
      'nothing',
    );
    equal(guest.throws(`document.body.replaceChildren(p); p.replaceWith(p.cloneNode(true))`), 'nothing');
    equal(
      guest.throws(
        `document.body.textContent = ''; for (var i = 0; i < 9; i++) document.body.appendChild(document.createVirtualDocument()).body.innerHTML = '<p>'.repeat(9)`,
      ),
      'QuotaExceededError',
    );
  },

  'storage counts a guest’s keys and values, and no more'() {
    const guest = attach({ id: 'a long name of a guest', limits: { storage: 20 } });
    equal(['localStorage.é = "€".repeat(9); localStorage.b = "x".repeat(9)', 'localStorage.c = ""'].map(guest.throws), [
      'nothing',
      'QuotaExceededError',
    ]);
    localStorage.clear();
  },

  async 'a signal that times out is a timer'() {
    const guest = attach({ limits: { timers: 2 } });
    equal(
      await guest.wait(() => new Promise((done) => (AbortSignal.timeout(1).onabort = (e) => done(e.target.reason.name)))),
      'TimeoutError',
    );
    equal(
      [-1, 1e5, 1e5, 1e5].map((ms) => guest.throws(`AbortSignal.timeout(${ms})`)),
      ['TypeError', 'nothing', 'nothing', 'QuotaExceededError'],
    );
  },

  'XML has the limit on attributes'() {
    const guest = attach();
    const parse = (n) =>
      `new DOMParser().parseFromString('<a' + Array.from({ length: ${n} }, (_, i) => ' b' + i + '=">"').join('') + '/>', 'text/xml')`;
    equal(
      [guest.run(`${parse(1024)}.documentElement.attributes.length`), guest.throws(parse(1025))],
      [1024, 'QuotaExceededError'],
    );
  },

  'CSS past the limit on nesting throws on every road, and changes nothing'() {
    const guest = attach();
    guest.run(`document.body.innerHTML = '<style>p { top: 1px }</style><p style="top: 1px"></p>';
      var p = document.querySelector('p'), rule = document.styleSheets[0].cssRules[0];
      var value = 'calc('.repeat(101) + '1px' + ')'.repeat(101), selector = ':is('.repeat(101) + 'p' + ')'.repeat(101)`);
    const roads = [
      `p.style.top = value`,
      `p.style.setProperty('--a', value)`,
      `p.style.cssText = 'top:' + value`,
      `p.setAttribute('style', 'top:' + value)`,
      `p.setAttribute('fill', value)`,
      `p.innerHTML = '<b style="top:' + value + '">'`,
      `p.animate({ top: [value, value] })`,
      `rule.style.top = value`,
      `p.matches(selector)`,
      `document.querySelectorAll(selector)`,
      `rule.selectorText = selector`,
    ];
    equal(roads.map(guest.throws), Array(11).fill('QuotaExceededError'));
    equal(guest.run('p.outerHTML + rule.cssText'), '<p style="top: 1px"></p>p { top: 1px; }');
  },

  async 'load waits for the images that will load, and for no other'() {
    const guest = attach({ urlPolicy: allowAll });
    const slow = reply('slow', { body: '', delay: '60s' });
    await guest.loadHTML(`<img id="a" src="${reply('soon', { body: '', delay: '100ms' })}"><img id="b" src="${slow}">
      <div style="height: 99999px"></div><img loading="LAZY" src="${slow}&lazy">
      <script>document.body.append(document.createElementNS('urn:x', 'img')); setTimeout(() => b.removeAttribute('src'), 50)</script>`);
    equal(guest.run('a.complete'), true);
  },
};
