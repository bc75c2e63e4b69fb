// The styles of a guest's own shadow trees see neither the box nor the container.

/** Gives the guest shadow(markup), which appends a host and returns its root. */
function withShadows(guest) {
  guest.call(() => {
    window.shadow = (markup) => {
      const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      root.innerHTML = markup;
      return root;
    };
  });
  return guest;
}

export default {
  'no selector for a host matches the box, in a sheet that roots have too'() {
    const guest = withShadows(attach());
    const selectors = [
      ...[':host', ':host(*)', ':host(div)', ':is(:host)', ':where(:host(:not(p)))', ':host:has(html)', ':host-context(*)'],
      ...[':not(:host(p))', ':not(:not(:host))', ':not(:host-context(p))', ':host(p) { :not(&)', '@scope (:host) { :scope'],
      ...['@scope { :scope', '@scope to (p) { :scope', '@scope { @scope (:scope) { :scope', '@scope', ':not(:scope)'],
      ...['@scope (html) { :not(:scope)', ':not(:is(:scope))', ':not(:has(p))', ':not(:is())', ':not(:root)', ':not(:not(*))'],
      ...[':host', ':host(*|*)', ':not(:host(p))'].map((selector) => `@namespace "other"; ${selector}`),
    ];
    const matched = guest.call((all) => {
      const sheets = all.map((selector, i) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`${selector} { --seen-${i}: yes !important`);
        return sheet;
      });
      const root = shadow('');
      document.adoptedStyleSheets = root.adoptedStyleSheets = sheets;
      return getComputedStyle(root.host).getPropertyValue('--seen-0');
    }, selectors);
    const box = getComputedStyle(guest.root.host);
    equal([matched, selectors.filter((_, i) => box.getPropertyValue(`--seen-${i}`))], ['yes', []]);
  },

  'the context of a host ends at the guest’s html'() {
    const guest = withShadows(attach());
    guest.box.className = 'secret';
    const seen = guest.call(() =>
      ['html', '.secret', 'main', ':is(.secret)', 'div:not(:empty)', '[data-_context]', '[dir]'].map((context) => {
        const root = shadow(`<style>:host-context(${context}) { order: 1 }</style><p></p>`);
        return [getComputedStyle(root.host).order === '1', root.lastChild.matches(`:host-context(${context}) p`)];
      }),
    );
    equal(seen, [[true, true], ...Array(6).fill([false, false])]);
    equal(document.querySelector('[data-_context]'), null);
  },

  'a query sees the context of a host, though no sheet does'() {
    equal(withShadows(attach()).run(`shadow('<p></p>').firstChild.matches(':host-context(body) p')`), true);
  },

  'the container’s rules for parts do not reach a guest'() {
    const guest = attach();
    const style = guest.box.appendChild(document.createElement('style'));
    style.textContent = '::part(label) { order: 1 }';
    guest.run(`document.body.innerHTML = '<p part="label"></p>'`);
    equal([getComputedStyle(guest.$('p')).order, guest.run('document.body.innerHTML')], ['0', '<p part="label"></p>']);
  },

  async 'sheets in a root pass the policy'() {
    const guest = withShadows(attach({ urlPolicy: () => undefined }));
    guest.call((bad) => {
      shadow(
        `<link rel=stylesheet href=${bad}link><style>@import "${bad}import"; :host { background: url(${bad}host) }</style>text`,
      );
    }, `${location.origin}/reply/root/`);
    await until(() => guest.violations.length >= 3);
    equal(await seen('/reply/root'), []);
  },

  'roots with the same style share one real sheet, which follows the box'() {
    const guest = withShadows(attach());
    guest.box.style.width = '300px';
    guest.call(() => {
      window.roots = Array.from({ length: 50 }, () => shadow('<style>@media (width > 400px) { :host { order: 1 } }</style>'));
    });
    const order = () => guest.run('getComputedStyle(roots[49].host).order');
    const before = order();
    guest.box.style.width = '500px';
    const sheets = [...guest.$('body').children].map((host) => host.shadowRoot.adoptedStyleSheets.at(-1));
    equal([before, order(), new Set(sheets).size], ['0', '1', 1]);
  },

  'a guest’s sheets serve no document of another, and leave a root that it loses'() {
    const [owner, receiver] = [attach(), attach()];
    runtime.channel(owner, receiver);
    owner.run('var shared = document.body.appendChild(document.createVirtualDocument()); channel.putNode(shared.body)');
    receiver.run(`var body = channel.getNode(), sheet = new CSSStyleSheet(), root = document.createElement('p').attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet]; body.append(root.host)`);
    equal(receiver.throws('body.ownerDocument.adoptedStyleSheets = [sheet]'), 'NotAllowedError');
    owner.run('var host = document.body.appendChild(shared.body.firstChild)');
    receiver.run(`sheet.replaceSync(':host { order: 1 }')`);
    equal(
      owner.call(() => [getComputedStyle(host).order, host.shadowRoot.adoptedStyleSheets.length]),
      ['0', 0],
    );
  },

  'a scope with no start is the root’s host or html, and reads back as it was written'() {
    const found = withShadows(attach()).call(() => {
      const [sheet, root] = [new CSSStyleSheet(), shadow('')];
      sheet.replaceSync('@scope { :scope { top: 1px } } @scope to (p) {}');
      document.adoptedStyleSheets = root.adoptedStyleSheets = [sheet];
      const tops = [root.host, document.documentElement].map((element) => getComputedStyle(element).top);
      return [tops, [...sheet.cssRules].map(({ start, end, cssText }) => [start, end, cssText.split('{')[0]])];
    });
    equal(found.flat(2), ['1px', '1px', null, null, '@scope ', null, 'p', '@scope to (p) ']);
  },

  'no edit of a sheet reaches a root that another guest has taken'() {
    const edits = [
      'media.mediaText = "all"',
      'cssRules[1].name = "b"',
      'cssRules[1][0].keyText = "9%"',
      'cssRules[2].name = "b"',
    ];
    const tops = edits.map((edit) => {
      const [a, b] = [withShadows(attach()), attach()];
      runtime.channel(a, b);
      a.run(`var root = shadow(''), sheet = new CSSStyleSheet(), shown = document.body.appendChild(document.createVirtualDocument());
        sheet.replaceSync(':host { top: 1px } @keyframes a { to {} } @counter-style a { system: cyclic; symbols: a }');
        root.adoptedStyleSheets = [sheet]; shown.body.append(root.host); channel.putNode(root.host)`);
      b.run('var host = document.body.appendChild(channel.getNode())');
      a.run(`sheet.${edit}`);
      return b.run('getComputedStyle(host).top');
    });
    equal(tops, Array(4).fill('auto'));
  },

  'a part can have any name'() {
    const guest = attach();
    guest.run(`document.body.innerHTML = '<style part="url(a) b:c" exportparts="url(a): b"></style>'`);
    equal(guest.run('[...document.body.firstChild.part].join()'), 'url(a),b:c');
  },

  async 'a dialog or a popover in a root has a backdrop until it goes'() {
    const found = [];
    for (const [markup, show] of [
      ['<dialog></dialog>', 'showModal'],
      ['<p popover></p>', 'showPopover'],
      ['<div style="position: fixed"><dialog></dialog></div>', 'showModal'],
    ]) {
      const guest = withShadows(attach());
      guest.run(`var root = shadow('<style>::backdrop { background: red }</style>${markup}');
        root.querySelector('dialog, p').${show}()`);
      const overlay = guest.$('div').shadowRoot.querySelector('dialog, p');
      const drawn = () => getComputedStyle(guest.root.host, '::after').backgroundColor === 'rgb(255, 0, 0)';
      const outlined = () => /^(rgb\(255, 0, 0|color\(srgb 1 0 0)\) solid \d{3}/.test(getComputedStyle(overlay).outline);
      // In Firefox a dialog always draws an outline, and a popover has no backdrop.
      await (inFirefox && show === 'showPopover' ? sleep(200) : until(() => drawn() || outlined()));
      found.push(drawn(), outlined());
      guest.run('root.host.remove()');
      await until(() => !drawn());
    }
    equal(found, [true, false, true, false, false, true]);
  },
};
