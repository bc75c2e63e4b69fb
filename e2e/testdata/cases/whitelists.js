async function withLists(whitelists, test) {
  const custom = await createRuntime({ whitelists });
  try {
    await test(attach({ urlPolicy: allowAll }, custom));
  } finally {
    custom.dispose();
  }
}

const file = (name, list) => reply(name, { body: JSON.stringify(list) });

export default {
  'a denied pseudo-element is denied in both its spellings': () =>
    withLists({ css: { inherits: ['resource:css.json'], denied: ['::before', ':after'] } }, async (guest) => {
      await guest.loadHTML('<style>p:before { content: "a" } p::after { content: "b" }</style><p>text</p>');
      equal(
        ['::before', '::after'].map((pseudo) => getComputedStyle(guest.$('p'), pseudo).content),
        ['none', 'none'],
      );
    }),

  'an import and a hoisted rule make no at-rule that is denied': () =>
    withLists({ css: { inherits: ['resource:css.json'], denied: ['@media'] } }, async (guest) => {
      const sheet = (side) => reply('sheet', { type: 'text/css', body: `p { margin-${side}: 3px }` });
      await guest.loadHTML(`<style>@import "${sheet('left')}"; @import "${sheet('right')}" all;</style><p>text</p>`);
      guest.run(`document.styleSheets[0].insertRule('@font-face { font-family: f }')`);
      const { marginLeft, marginRight } = getComputedStyle(guest.$('p'));
      equal(
        [marginLeft, marginRight, guest.run('[...document.styleSheets[0].cssRules].some((rule) => rule.media)')],
        ['3px', '0px', false],
      );
    }),

  'a custom list narrows the built-in one by every road': () =>
    withLists(
      {
        elements: { inherits: [file('base', { inherits: ['resource:elements.json'], denied: ['IMG'] })], denied: ['b'] },
        attributes: {
          inherits: ['resource:attributes.json'],
          denied: ['*::title'],
          types: [
            { key: 'P::ALIGN', values: 'left,right' },
            { key: '*::lang', pattern: '[a-z]{2}' },
          ],
        },
        css: file('css', { allowed: ['color', 'width'], types: [{ key: 'width', signature: '<length:0,100> | auto' }] }),
      },
      (guest) => {
        guest.run(`document.body.innerHTML = '<p title=t align=center lang=en style="color: red; top: 0; width: 200px"><b>x</b><img></p>';
          var p = document.querySelector('p');
          p.title = 't'; p.setAttribute('lang', 'english'); p.align = 'RIGHT'; p.style.width = '20px'; p.style.setProperty('top', '1px')`);
        equal(guest.$('body').innerHTML, '<p lang="en" style="color: red; width: 20px;" align="RIGHT">x</p>');
        equal(
          [guest.throws('new Image()'), guest.throws('document.createElementNS("urn:x", "B")')],
          ['NotSupportedError', 'NotSupportedError'],
        );
      },
    ),

  'no list can make script real': () =>
    withLists(
      {
        attributes: { allowed: ['*::onclick', '*::href', '*::id'], types: [{ key: '*::href', type: 'NONE' }] },
        elements: { allowed: ['a', 'script'] },
      },
      (guest) => {
        guest.run(
          `document.body.innerHTML = '<a id=x href="javascript:1" onclick="1"></a>'; document.body.append(document.createElement('script'))`,
        );
        equal([guest.$('[href], [onclick], script'), guest.$('a').id], [null, ':x']);
      },
    ),

  async 'a list that cannot be loaded names the file and the cause'() {
    const conflict = { inherits: ['a', 'b'].map((name) => file(name, { types: [{ key: 'x', empty: name === 'a' }] })) };
    for (const [elements, pattern] of [
      ['/testdata/nope.json', /nope\.json: it failed to load: status 404/],
      [conflict, /ambiguous type for "x"/],
      [{ inherits: ['#whitelists.elements'] }, /inheritance cycle/],
      [reply('broken', { body: '{\n"allowed": [}' }), /broken.*line 2/],
    ]) {
      match((await failure(() => createRuntime({ whitelists: { elements } }))).message, pattern);
    }
  },

  'a list that denies style leaves adopted sheets without effect': () =>
    withLists({ elements: { inherits: ['resource:elements.json'], denied: ['style'] } }, (guest) => {
      guest.run(`var sheet = new CSSStyleSheet(); sheet.replaceSync('body { top: 1px }'); document.adoptedStyleSheets = [sheet]`);
      equal([getComputedStyle(guest.$('body')).top, guest.rules()], ['auto', ['element']]);
    }),

  'the attributes of animations and custom controls are only words on other elements': () =>
    withLists({ attributes: { allowed: ['*::to', '*::begin'] } }, (guest) => {
      const markup = '<a-b to="a(" begin="a.b" disabled="" form="f" dur="1"></a-b>';
      guest.run(`document.body.innerHTML = '${markup}<input disabled>'`);
      const real = guest.$('body').firstChild;
      equal(
        [guest.run('document.body.innerHTML'), ['to', 'begin', 'disabled'].map((name) => real.getAttribute(name))],
        [`${markup}<input>`, ['a(', 'a.b', null]],
      );
    }),
};
