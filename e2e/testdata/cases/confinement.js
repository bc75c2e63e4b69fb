const html = (guest, markup) => guest.call((text) => (document.body.innerHTML = text), markup);
const proxied = (url) => (url.includes('bad') ? null : `${location.origin}/reply/proxied?${encodeURIComponent(url)}`);

export default {
  'every road to an id gives the prefix, and reads back without it'() {
    const guest = attach();
    const ids = guest.call(() => {
      const roads = [
        (e) => (e.id = 'foo'),
        (e) => e.setAttribute('ID', 'foo'),
        (e) => e.setAttributeNS(null, 'id', 'foo'),
        (e) => e.attributes.setNamedItem(Object.assign(document.createAttribute('id'), { value: 'foo' })),
        (e) => e.toggleAttribute('id') && (e.attributes[0].nodeValue = 'foo'),
        (e) => e.toggleAttribute('id') && (e.getAttributeNode('id').textContent = 'foo'),
        (e) => (e.outerHTML = '<p id=foo>'),
        (e) => e.replaceWith(Object.assign(document.createElement('p'), { id: 'foo' }).cloneNode()),
      ];
      for (const road of roads) road(document.body.appendChild(document.createElement('p')));
      return [...document.querySelectorAll('#foo')].map((e) => e.id + e.getAttribute('id') + e.outerHTML);
    });
    equal(ids, Array(8).fill('foofoo<p id="foo"></p>'));
    equal(guest.$('body').innerHTML, '<p id=":foo"></p>'.repeat(8));
  },

  'a value is coerced once'() {
    const guest = attach();
    guest.run(`var n = 0, twice = { toString: () => (n++ % 2 ? 'x__' : 'ok') }, p = document.body.appendChild(document.createElement('p'));
      p.id = twice; n = 0; p.classList.add(twice); n = 0; p.setAttribute('name', twice)`);
    equal(guest.$('p').outerHTML, '<p id=":ok" class="ok" name=":ok"></p>');
  },

  'names that end in __ cannot be mentioned'() {
    const guest = attach();
    html(guest, '<p id="a__" name="b__" class="c vdoc-body___" data-_modal data--href="x"></p>');
    guest.run(`var p = document.querySelector('p'); p.id = 'd__'; p.classList.add('e__'); p.className += ' f__'`);
    equal(
      guest
        .$('p')
        .getAttributeNames()
        .filter((name) => !name.startsWith('data--data-')),
      ['class'],
    );
    equal([...guest.$('p').classList], ['c']);
    equal(
      guest.call(() => [
        document.querySelector('.vdoc-body___'),
        document.getElementsByClassName('vdoc-html___').length,
        document.body.className,
        p.href,
      ]),
      [null, 0, '', null],
    );
    equal(guest.violations.length >= 7, true);
  },

  'a form’s members are not masked, and it has no named access'() {
    const guest = attach({ profile: 'gadget' });
    html(guest, '<form><input name="action"><input id="parentNode"><select name="s"><option id="o"></select></form>');
    equal(
      guest.call(() =>
        ((f) => [f.parentNode.tagName, f.s, f[0], f.elements.s.o, f.elements.s.options.o.tagName])(document.forms[0]),
      ),
      ['BODY', null, null, null, 'OPTION'],
    );
    equal(typeof guest.$('form').action, 'string');
  },

  'two guests’ ids, labels, radios and styles do not meet'() {
    const [a, b] = [attach(), attach()];
    for (const guest of [a, b])
      html(guest, '<input type="checkbox" id="c"><label for="c">l</label><input type="radio" name="r" checked><h1>h</h1>');
    b.run(
      `document.querySelector('label').click(); document.head.innerHTML = '<style>h1, body, html, * { color: rgb(1, 2, 3) }</style>'`,
    );
    equal(
      [a, b].map((guest) => [...guest.root.querySelectorAll('input')].map((input) => input.checked)),
      [
        [false, true],
        [true, true],
      ],
    );
    equal(
      [document, a.root, b.root].map((root) => getComputedStyle(root.querySelector('h1')).color),
      ['rgb(0, 0, 0)', 'rgb(0, 0, 0)', 'rgb(1, 2, 3)'],
    );
  },

  'html, head and body cannot be removed'() {
    const guest = attach();
    for (const source of [
      'document.body.remove()',
      'document.documentElement.removeChild(document.head)',
      'document.removeChild(document.documentElement)',
      'document.body.replaceWith("x")',
      'document.body.outerHTML = ""',
      'document.body.outerText = ""',
      'document.documentElement.innerHTML = ""',
      'document.documentElement.textContent = ""',
      'document.documentElement.innerText = ""',
      'document.documentElement.replaceChildren()',
      'document.replaceChildren()',
      'document.createElement("p").append(document.body)',
      'document.createElement("p").insertAdjacentElement("afterbegin", document.body)',
      'document.adoptNode(document.body)',
      'document.body = document.createElement("body")',
      'document.implementation.createHTMLDocument().body = document.body',
      'var r = new Range(); r.selectNode(document.body); r.deleteContents()',
      'var r = new Range(); r.selectNodeContents(document.head); r.insertNode(document.body)',
      'getSelection().selectAllChildren(document.documentElement); getSelection().deleteFromDocument()',
    ]) {
      equal([source, guest.throws(source)], [source, 'NoModificationAllowedError']);
    }
    equal(guest.throws('document.body.append("x", document.documentElement)'), 'HierarchyRequestError');
    equal(
      [...guest.$('html').children].map((e) => e.localName),
      ['head', 'body'],
    );
  },

  'a guest has none of the globals of SES'() {
    equal(attach().run('["harden", "Compartment", "lockdown"].filter((name) => name in window).join()'), '');
  },

  'html and body have no attributes, unless rootAttributes'() {
    const write = () => {
      const { body } = document;
      body.className = 'a';
      body.classList.add('b');
      body.style.color = 'red';
      body.dataset.k = 'v';
      body.setAttribute('title', 't');
      document.documentElement.id = 'h';
      return [body.outerHTML, body.attributes.length, document.documentElement.hasAttributes(), body.matches('.b')];
    };
    const [closed, open] = [attach(), attach({ rootAttributes: true })];
    equal(closed.call(write), ['<body></body>', 0, false, false]);
    equal(closed.rules(), Array(6).fill('root'));
    // Chromium makes the style attribute only when it is read.
    const rest = inFirefox ? 'style="color: red;" data-k="v" title="t"' : 'data-k="v" title="t" style="color: red;"';
    equal(open.call(write), [`<body class="a b" ${rest}></body>`, 4, true, true]);
    open.run(`document.body.removeAttribute('class')`);
    match(open.$('body').className, /^vdoc-body___ cajaModule-\d+___$/);
  },

  'a submit event that a guest dispatches submits nothing'() {
    const seen = attach().call(() => {
      document.body.innerHTML = '<dialog open><form><button formmethod=get formaction=/reply/sent></button></form></dialog>';
      const form = document.forms[0];
      const submit = () => form.dispatchEvent(new SubmitEvent('submit', { cancelable: true, submitter: form.firstChild }));
      const allowed = submit();
      form.onsubmit = () => false;
      return [allowed, submit(), form.parentNode.open];
    });
    equal(seen, [true, false, true]);
  },

  async 'a command or a step on a script’s selection leaves focus where it is'() {
    const [guest, heard, ending] = [attach({ focus: 'handler' }), [], new AbortController()];
    outside.focus();
    for (const target of [window, outside]) target.addEventListener('blur', () => heard.push(`${target}`), ending);
    const markup = guest.call(() => {
      document.body.innerHTML = '<div contenteditable>one<br>two</div>';
      getSelection().collapse(document.body.firstChild.firstChild, 0);
      getSelection().modify('extend', 'forward', 'word');
      document.execCommand('bold');
      return document.body.firstChild.innerHTML;
    });
    await sleep(50);
    ending.abort();
    equal([markup, document.activeElement.id, heard], ['<b>one</b><br>two', 'outside', []]);
  },

  'nesting can be switched off'() {
    equal(
      [attach(), attach({ nesting: false })].map((guest) => guest.run('typeof document.createVirtualDocument')),
      ['function', 'undefined'],
    );
  },

  'a shared node grants nothing once it has moved'() {
    const [a, b] = [attach(), attach()];
    runtime.channel(a, b);
    a.run(
      `var doc = document.body.appendChild(document.createVirtualDocument()), p = doc.body.appendChild(document.createElement('p')); channel.putNode(p)`,
    );
    b.run(
      `var p = channel.getNode(), heard = 0; p.addEventListener('x', () => heard++); p.setAttribute('onclick', 'window.stolen = 1')`,
    );
    a.run(`document.body.append(p, p.cloneNode()); p.dispatchEvent(new Event('x')); document.body.lastChild.click()`);
    equal(
      b.call(() => [p.parentNode, p.nextSibling, p.getRootNode === undefined, heard]),
      [null, null, false, 0],
    );
    equal(
      [b.throws('p.after("x")'), b.throws('p.closest("body")'), b.throws('document.body.append(p)'), a.run('window.stolen')],
      ['SecurityError', 'SecurityError', 'SecurityError', undefined],
    );
  },

  'synthetic events never reach the container, nor the container’s the guest'() {
    const guest = attach();
    const outer = [];
    const ending = new AbortController();
    for (const type of ['x', 'click', 'submit', 'change'])
      window.addEventListener(type, () => outer.push(type), { capture: true, signal: ending.signal });
    guest.box.addEventListener('input', () => outer.push('input'));
    html(guest, '<form><label><input type="checkbox"></label><button></button></form>');
    guest.call(() => {
      window.inner = 0;
      for (const target of [window, document]) target.addEventListener('y', () => inner++, true);
      document.forms[0].onsubmit = () => false;
      for (const target of [document.body, document, window])
        target.dispatchEvent(new CustomEvent('x', { bubbles: true, composed: true }));
      for (const e of document.querySelectorAll('label, button')) e.click();
      document.body.addEventListener('z', (e) => (window.saved = e));
    });
    guest.$('body').dispatchEvent(new MouseEvent('z', { composed: true, relatedTarget: document.body }));
    equal(guest.run('saved.relatedTarget'), null);
    guest.run(`saved.initEvent('x', true); document.body.dispatchEvent(saved)`);
    for (const target of [guest.box, document, window]) target.dispatchEvent(new Event('y', { bubbles: true, composed: true }));
    ending.abort();
    equal([outer, guest.run('inner')], [[], 0]);
  },

  async 'every URL passes the policy, and the guest reads back its own'() {
    const guest = attach({ baseURL: 'https://g.example/a/', urlPolicy: proxied });
    const markup =
      '<img src="1.png" srcset="2.png 2x, bad.png 3x"><video poster="3.png"></video><form action="4"></form><svg><image href="5.png"></image></svg>';
    html(guest, `${markup}<img src="bad.png"><p style="background: url(6.png); cursor: url(bad.png), auto">x</p>`);
    const real = (selector, name) =>
      decodeURIComponent(guest.$(selector).getAttribute(name)).replaceAll(
        `${location.origin}/reply/proxied?https://g.example/a/`,
        '@',
      );
    equal(
      [
        real('img', 'src'),
        real('img', 'srcset'),
        real('video', 'poster'),
        real('form', 'action'),
        real('image', 'href'),
        real('svg + img', 'src'),
        real('p', 'style'),
      ],
      ['@1.png', '@2.png 2x', '@3.png', '@4', '@5.png', 'null', 'background: url("@6.png"); '],
    );
    equal(
      guest.run('document.body.innerHTML'),
      `${markup}<img src="bad.png"><p style="background: url(&quot;6.png&quot;); ">x</p>`,
    );
    equal(guest.rules(), ['url', 'url', 'url']);
    equal(
      await guest.wait(async () => (await new Promise((done) => (document.images[0].onerror = done))).target.currentSrc),
      'https://g.example/a/1.png',
    );
  },

  'with no policy every URL is refused, and no policy can allow script'() {
    const link = (options, url) => {
      const guest = attach(options);
      html(guest, `<a href="${url}">x</a>`);
      return [guest.$('a').getAttribute('href'), guest.rules()];
    };
    equal(link({}, 'https://h.example/'), [null, ['url']]);
    for (const url of [' java&#9;script:1', 'data:text/html,x', `blob:${location.origin}/x`])
      equal(link({ urlPolicy: allowAll }, url), [null, ['url']]);
    equal(link({ urlPolicy: () => 'javascript:1' }, 'x'), [null, ['url']]);
    equal(link({ urlPolicy: () => ({ toString: () => 'https://h.example/' }) }, 'x'), [null, ['url']]);
  },

  'a link always opens elsewhere'() {
    const guest = attach({ urlPolicy: allowAll });
    html(guest, '<a href="x">1</a><a href="x" target="_top" rel="opener">2</a><a>3</a><svg><a href="x"></a></svg>');
    guest.run(
      `var links = document.querySelectorAll('a'); links[1].removeAttribute('target'); links[2].href = 'y'; links[2].target = '_self'`,
    );
    equal(
      [...guest.root.querySelectorAll('a')].map((a) => a.getAttribute('target') + a.getAttribute('rel')),
      Array(4).fill('_blanknull'),
    );
  },

  'a real form cannot navigate, whatever the guest does to it'() {
    const guest = attach({ urlPolicy: allowAll });
    html(guest, '<form method="post"><button formmethod="get"></button></form>');
    guest.call(() => {
      const xml = new DOMParser().parseFromString('<form xmlns="http://www.w3.org/1999/xhtml"/>', 'text/xml');
      document.body.append(
        document.createElement('FORM'),
        document.createElementNS(document.body.namespaceURI, 'h:form'),
        xml.documentElement,
      );
      document.forms[0].removeAttribute('method');
      document.forms[1].method = 'post';
    });
    equal(
      [...guest.root.querySelectorAll('form')].map((form) => form.method),
      Array(4).fill('dialog'),
    );
    equal(
      [guest.$('button').formMethod, guest.call(() => [...document.forms].map((form) => form.method))],
      ['', ['get', 'post', 'get', 'get']],
    );
  },

  'an overflow in any kind of member gives the guest its own error'() {
    const guest = attach({
      onViolation() {
        throw new Error('a callback that throws');
      },
    });
    window.onerror = () => true;
    const foreign = guest.call(() => {
      const errors = new Set();
      const uses = [
        () => document.createElement('p').title,
        () => document.children,
        () => (document.createElement('p').id = 'a'),
        () => document.body.firstChild,
        () => document.createTextNode('').data,
        () => document.querySelector('p'),
        () => document.body.append(''),
        () => (document.body.id = 'a'),
      ];
      for (const use of uses) {
        use();
        let left = 400;
        const dive = () => {
          try {
            dive();
          } catch {}
          try {
            if (left-- > 0) use();
          } catch (error) {
            errors.add(error);
          }
        };
        dive();
      }
      return [errors.size > 8, [...errors].filter((error) => !(error instanceof Error)).length];
    });
    equal(foreign, [true, 0]);
  },

  async 'no CSS names a URL behind the policy’s back'() {
    const guest = attach({ urlPolicy: proxied });
    const u = `${location.origin}/reply/bad`;
    const values = [
      `url(${u})`,
      `URL( "${u}" )`,
      `\\75rl(${u})`,
      `u\\72 l("${u}")`,
      `url(${u.replace('bad', '\\62 ad')})`,
      `image-set("${u}" 1x)`,
      `-webkit-image-set(url(${u}) 1x)`,
      'image-set(var(--s) 1x)',
      `var(--none, url(${u}))`,
      'var(--u)',
      `src("${u}")`,
      `image-set(env(x, "${u}") 1x)`,
      `image-set(attr(title) 1x)`,
      `url(${u}`,
      `cross-fade(image-set("${u}" 1x), red)`,
      'var(--f)',
      'url(#f)',
      `if(style(--q): red; else: url(${u}))`,
    ];
    guest.call(
      (all, url) => {
        const shared = `--s: "${url}"; --u: url(${url}); --f: url(#f); height: 9px;`;
        for (const [i, value] of all.entries()) {
          const [a, b, c, d] = [0, 1, 2, 3].map(() =>
            document.body.appendChild(Object.assign(document.createElement('div'), { title: url, style: shared })),
          );
          a.setAttribute('style', `${shared} background-image: ${value}`);
          b.style.backgroundImage = value;
          c.id = `c${i}`;
          document.head.appendChild(document.createElement('style')).textContent = `#c${i} { background-image: ${value} }`;
          d.animate({ backgroundImage: [value, value] }, 1e5);
        }
        document.body.insertAdjacentHTML(
          'beforeend',
          `<style>@import "${url}"; @font-face { font-family: f; src: url(${url}) } p { font-family: f }</style>
        <p>x</p><svg><rect width="9" height="9" fill="url(${url})" mask="url(${url})" filter="url(${url})"/></svg>`,
        );
        document.createElement('canvas').getContext('2d').filter = `url(${url}#f)`;
      },
      values,
      u,
    );
    await sleep(300);
    equal([await seen('/reply/bad'), await seen('/testdata/container.html')], [[], ['/testdata/container.html']]);
  },

  'nothing that a guest draws leaves its box'() {
    const guest = attach({ rootAttributes: true });
    guest.box.style.cssText = 'width: 200px; height: 100px';
    const cover =
      'position: fixed; inset: -2000px; z-index: 2147483647; background: red; width: auto; height: auto; max-width: none; max-height: none';
    html(
      guest,
      `<style>:host, :HOST(*), :host-context(html), :is(:host), :\\68ost { contain: none !important; overflow: visible !important; --host: 1 }
      html, body, div, dialog, ::backdrop { ${cover} }</style><div></div><dialog></dialog><div popover></div>`,
    );
    guest.run(`document.querySelector('dialog').showModal(); document.querySelector('[popover]').showPopover()`);
    const { right, bottom } = guest.box.getBoundingClientRect();
    const covered = [
      [right - 30, bottom - 30],
      [right + 5, bottom - 5],
      [right - 5, bottom + 5],
      [20, 20],
    ].map(([x, y]) => document.elementFromPoint(x, y) === guest.root.host);
    equal(
      [covered, guest.$(':modal, :popover-open'), getComputedStyle(guest.root.host).getPropertyValue('--host')],
      [[true, false, false, false], null, ''],
    );
  },

  'scrollIntoView does not move the container'() {
    const guest = attach();
    guest.box.style.cssText = 'margin-top: 3000px; height: 100px';
    html(guest, '<div style="height: 500px"></div><p>x</p>');
    guest.run(`document.querySelector('p').scrollIntoView()`);
    equal([scrollY, guest.run('scrollY') > 400], [0, true]);
  },

  'unknown tags never trigger the container’s custom elements'() {
    let made = 0;
    customElements.define(
      'app-root',
      class extends HTMLElement {
        count = ++made;
      },
    );
    customElements.define(
      'app-button',
      class extends HTMLButtonElement {
        count = ++made;
      },
      { extends: 'button' },
    );
    const guest = attach();
    html(guest, '<app-root></app-root><button is="app-button"></button>');
    guest.run(`document.body.append(document.createElement('app-root'), document.createElement('button', { is: 'app-button' }))`);
    equal([made, guest.run(`document.querySelectorAll('app-root').length`)], [0, 2]);
  },

  async 'a font is the guest’s own'() {
    const [a, b] = [attach(), attach()];
    const sample = '<span style="font: 40px var(--f), serif; --f: Own">iiii</span>';
    html(
      a,
      '<style>@font-face { font-family: Own; src: local("DejaVu Sans Mono"), local("Liberation Mono"), local("Menlo"), local("Consolas") }</style>',
    );
    for (const guest of [a, b]) guest.call((text) => document.body.insertAdjacentHTML('beforeend', text), sample);
    await until(() => a.$('span').offsetWidth > b.$('span').offsetWidth * 1.5);
    equal(a.run(`getComputedStyle(document.querySelector('span')).fontFamily`), 'Own, serif');
  },

  async 'fetch and XMLHttpRequest carry no cookies and follow no redirect'() {
    await cookieStore.set('secret', '1');
    const guest = attach({ urlPolicy: (url) => (url.includes('/reply/bad') && !url.includes('redirect') ? null : url) });
    const both = (url) =>
      Promise.all([
        fetch(url, { credentials: 'include', redirect: 'follow' }).then(
          (r) => r.json(),
          (e) => e.name,
        ),
        new Promise((done) => {
          const xhr = Object.assign(new XMLHttpRequest(), {
            withCredentials: true,
            responseType: 'json',
            onloadend: () => done(xhr.response),
          });
          xhr.open('GET', url);
          xhr.send();
        }),
      ]).then((answers) => answers.map((answer) => answer?.cookie ?? answer));
    equal(await guest.wait(both, reply('ok')), ['', '']);
    equal(await guest.wait(both, reply('bad')), ['TypeError', null]);
    equal(await guest.wait(both, reply('hop', { redirect: '/reply/bad' })), ['TypeError', null]);
    equal([await seen('/reply/bad'), guest.run('document.cookie')], [[], '']);
    await cookieStore.delete('secret');
  },

  async 'a blob cannot become a page of the container’s origin'() {
    const url = attach().run(`URL.createObjectURL(new Blob(['<script>1</script>'], { type: 'text/html' }))`);
    equal((await fetch(url)).headers.get('content-type'), 'application/octet-stream');
  },

  'storage belongs to a guest id'() {
    localStorage.setItem('k', 'container');
    const [a, again, b, none] = [attach({ id: 'a' }), attach({ id: 'a' }), attach({ id: 'a":' }), attach()];
    for (const guest of [a, none]) guest.run(`localStorage.k = 'v'`);
    b.run('localStorage.clear()');
    equal(
      [again, b, none, attach()].map((guest) => guest.run(`localStorage.getItem('k')`)),
      ['v', null, 'v', null],
    );
    equal({ ...localStorage }, { k: 'container', 'domita:storage:1:"a":k': 'v' });
    localStorage.clear();
  },

  'on a nearly full stack, a click on a checkbox neither reaches the container nor becomes another'() {
    const atTheBrink = (inShadow) => {
      const holder = document.body.appendChild(document.createElement('div'));
      const tree = inShadow ? holder.attachShadow({ mode: 'open' }) : holder;
      tree.innerHTML = '<input type="checkbox">'.repeat(900);
      const boxes = [...tree.children];
      for (let i = 0; i < boxes.length; i += 10) boxes[i].onclick = () => (boxes[i].type = 'color');
      let at = 0;
      const use = () => boxes[at++].click();
      const dive = () => {
        try {
          dive();
        } catch {}
        try {
          if (at < boxes.length) use();
        } catch {}
      };
      use();
      use();
      dive();
      return boxes.filter((box) => box.checked).length;
    };
    for (const inShadow of [false, true]) {
      const guest = attach({ limits: { violations: 1e6 } });
      const clicks = [];
      let inputs = 0;
      guest.box.addEventListener('input', () => inputs++);
      guest.root.addEventListener('click', (event) => (clicks[clicks.length] = [event, event.composedPath()[0]]), true);
      guest.$('body').dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      const toggled = guest.call(atTheBrink, inShadow);
      const free = clicks.filter(([event, { type }]) => type !== 'checkbox' && !event.defaultPrevented);
      equal([toggled > 100, inputs, free.length], [true, 1, 0]);
    }
  },

  'a click on a checkbox is cancelled if its listener changes the type and gets the guest disposed'() {
    for (const around of ['', '<details>']) {
      const guest = attach({ urlPolicy: () => guest.dispose() });
      let click;
      guest.root.addEventListener('click', (event) => (click = event), true);
      html(guest, `${around}<input type="checkbox">`);
      try {
        guest.call(() => {
          const box = document.querySelector('input');
          box.onclick = () => [(box.type = 'color'), (new Image().src = 'https://a.example/')];
          box.click();
        });
      } catch {}
      equal([around, click.defaultPrevented], [around, true]);
    }
  },

  'a copy of an array never has a class of the container’s'() {
    const guests = [attach(), attach({ profile: 'app' })];
    Array.prototype.constructor = class extends Array {};
    try {
      for (const guest of guests)
        equal(guest.run('Object.getPrototypeOf(document.body.getAnimations()) === Array.prototype'), true);
    } finally {
      Array.prototype.constructor = Array;
    }
  },
};
