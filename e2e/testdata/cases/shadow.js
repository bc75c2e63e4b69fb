// The guards hold inside a guest's own shadow trees.

/** Gives the guest `root`, a closed one in an open one, with some markup. */
function shaded(markup, options) {
  const guest = attach(options);
  guest.call((markup) => {
    window.host = document.body.appendChild(document.createElement('my-el'));
    const middle = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    window.root = middle.attachShadow({ mode: 'closed', delegatesFocus: true, clonable: true });
    root.innerHTML = markup;
  }, markup);
  return guest;
}

export default {
  'the container hears no composed event, whatever its related target'() {
    const guest = shaded('<b></b><input>');
    const [escaped, ending] = [[], new AbortController()];
    for (const node of [window, guest.root.host])
      for (const type of ['x', 'click'])
        node.addEventListener(type, () => escaped.push(type), { capture: true, signal: ending.signal });
    const arrived = guest.call(() => {
      let count = 0;
      for (const type of ['x', 'click']) addEventListener(type, () => count++);
      const [target, init] = [root.firstChild, { bubbles: true, composed: true }];
      const nested = document.body.appendChild(document.createVirtualDocument());
      const others = [
        target,
        root,
        host,
        document,
        window,
        nested,
        nested.body,
        document.documentElement,
        document.createElement('p'),
      ];
      for (const from of [target, root, host.shadowRoot])
        for (const relatedTarget of others)
          for (const Kind of [MouseEvent, FocusEvent]) from.dispatchEvent(new Kind('x', { ...init, relatedTarget }));
      count = 0;
      target.dispatchEvent(new CustomEvent('x', init));
      target.click();
      return count;
    });
    ending.abort();
    equal([arrived, escaped], [2, []]);
  },

  'no real name can be guessed by the container’s definitions, and none of them applies later'() {
    const guest = shaded('<later-one></later-one>');
    let made = 0;
    for (const name of ['later-one', 'x_later_2done-', 'x_later_2done-__'])
      customElements.define(
        name,
        class extends HTMLElement {
          count = ++made;
        },
      );
    guest.run(`root.append(document.createElement('later-one'))`);
    equal([made, guest.run(`root.querySelectorAll('LATER-ONE').length`)], [0, 2]);
  },

  'nothing leads from a root to the box'() {
    const guest = shaded('<p>text</p><slot></slot>');
    const found = guest.call(() => {
      const slot = document.body.appendChild(document.createElement('slot'));
      const top = root.getRootNode({ composed: true });
      return [
        top === document,
        top.host,
        document.documentElement.assignedSlot,
        slot.assignedNodes(),
        root.elementFromPoint(5, -20),
      ];
    });
    equal(found, [true, null, null, [], null]);
  },

  'focus is not delegated past the gate, and the container does not scroll'() {
    const guest = shaded('<div style="height: 3000px"></div><form><input required autofocus></form><dialog><input></dialog>');
    outside.focus();
    guest.call(() => {
      const input = root.querySelector('input');
      root.host.focus();
      input.select();
      input.form.requestSubmit();
      root.querySelector('dialog').showModal();
      getSelection().selectAllChildren(input.form);
      input.scrollIntoView();
    });
    equal([document.activeElement.id, scrollY, guest.rules()], ['outside', 0, ['focus', 'focus', 'focus', 'focus']]);
  },

  async 'a click on a slot’s content does not follow the link around the slot'() {
    const guest = shaded(`<a href="${reply('shadow-link')}"><slot></slot></a><input type=file>`, { urlPolicy: allowAll });
    guest.call(() => {
      root.host.innerHTML = '<b></b><input type=checkbox>';
      for (const element of [...root.host.children, root.lastChild]) element.click();
    });
    await sleep(50);
    equal([guest.rules(), await seen('/reply/shadow-link')], [['focus', 'focus'], []]);
  },

  'the limit on nodes counts what is in roots'() {
    const guest = shaded('', { limits: { nodes: 100 } });
    guest.run(`var many = '<p></p>'.repeat(60), spare = document.createElement('div'); root.innerHTML = many;
      spare.attachShadow({ mode: 'closed' }).innerHTML = many`);
    const growing = [
      'document.body.append(spare)',
      'root.append(root.host.cloneNode())',
      'document.body.insertAdjacentHTML("beforeend", many)',
    ];
    equal(growing.map(guest.throws), Array(3).fill('QuotaExceededError'));
    equal(guest.throws('host.remove(); document.body.append(spare)'), 'nothing');
  },

  'a host that another guest takes is lost with all that is in its root'() {
    const [a, b] = [shaded('<p>secret</p><i>taken</i>'), attach()];
    runtime.channel(a, b);
    a.run(`var shown = document.body.appendChild(document.createVirtualDocument()), [p, i] = root.children;
      shown.body.append(host); channel.putNode(host); channel.putNode(i)`);
    b.run('var host = channel.getNode(); channel.getNode().remove()');
    equal(
      [a.run('p.textContent'), a.run('i.textContent'), b.run('host.shadowRoot.firstChild.shadowRoot')],
      ['secret', null, null],
    );
    b.run('document.body.append(host)');
    equal([a.run('p.textContent'), a.run('root.host'), a.throws('root.innerHTML = ""')], [null, null, 'SecurityError']);
  },

  async 'a page declares roots, whose content is vetted and whose scripts run'() {
    const guest = attach({ urlPolicy: (url) => (url.includes('bad') ? null : url) });
    await guest.loadHTML(`<body><template shadowrootmode=open><slot></slot></template><script>var log = []</script>
      <my-el id=a><template shadowrootmode=open><img src="${reply('bad-shadow')}"><iframe></iframe>
        <b onclick="log.push('handler')"></b><script>log.push('inside')</script></template></my-el>
      <script>a.shadowRoot.querySelector('b').click(); document.write('<p id=w><template shadowrootmode=open>written</template></p>')</script>
      <div id=d><script>document.write('<template shadowrootmode=open>too</template>')</script></div>`);
    const found = guest.call(() => [log, ...[document.body, w, d].map(({ shadowRoot }) => shadowRoot.innerHTML)]);
    equal([found, await seen('/reply/bad-shadow')], [[['inside', 'handler'], '<slot></slot>', 'written', 'too'], []]);
  },

  async 'a reference of ARIA writes no attribute that the whitelist denies'() {
    const whitelists = { attributes: { inherits: ['resource:attributes.json'], denied: ['*::aria-controls'] } };
    const guest = attach({}, await createRuntime({ whitelists }));
    guest.run(`document.body.appendChild(document.createElement('p')).ariaControlsElements = [document.body]`);
    equal([guest.$('p').outerHTML, guest.rules()], ['<p></p>', ['attribute']]);
  },

  async 'a script of a declared root holds up the page'() {
    const guest = attach({ urlPolicy: allowAll });
    const script = (name) => `<script src="${reply(name, { type: 'text/javascript', body: `see('${name}')` })}"></script>`;
    await guest.loadHTML(`<script>var log = [], see = (name) => log.push(name + document.querySelectorAll('b').length)</script>
      <div><p><template shadowrootmode=open><span><template shadowrootmode=closed>${script('deep')}</template></span>
        <script>see('inline')</script></template><b></b></p></div><b></b><script>see('after')</script>`);
    equal(guest.run('log.join()'), 'deep0,inline0,after2');
  },
};
