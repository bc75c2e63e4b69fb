const ask = (...persistence) => ({ permission: 'ask', persistence });
const order = { params: { qty: 'integer:0:10' }, call: ({ qty }) => `ordered ${qty}` };

/** Runs a test with a runtime whose prompts get the answers given, in turn. */
async function withDomain(rules, answers, test, more = {}) {
  const asked = [];
  const prompt = async ({ guest, rule, choices }) => asked.push([guest.id, rule, choices]) && (await sleep(5), answers.shift());
  const custom = await createRuntime({ trustDomains: { web: { rules } }, prompt, ...more });
  try {
    await test((options) => attach({ trustDomain: 'web', api: { Shop: { order } }, ...options }, custom), asked, custom);
  } finally {
    custom.dispose();
    localStorage.clear();
  }
}

const buy = (guest) => guest.wait(() => Shop.order({ qty: 1 }));

export default {
  'a denied member throws, and one with no rule keeps the shared handler': () =>
    withDomain(
      {
        'Element.innerHTML': 'deny',
        'Storage.getItem': 'deny',
        'Window.setTimeout': 'deny',
        'Text.constructor': 'deny',
        'Window.fetch': 'deny',
      },
      [],
      async (join) => {
        const guest = join();
        for (const source of [
          'document.body.innerHTML',
          'document.body.innerHTML = 1',
          'localStorage.k',
          'setTimeout(1)',
          'new Text()',
        ]) {
          equal([source, guest.throws(source)], [source, 'NotAllowedError']);
        }
        equal(
          [await guest.wait(() => fetch('x')), guest.run('document.body.outerHTML'), guest.rules()[0]],
          ['rejected NotAllowedError', '<body></body>', 'Element.innerHTML'],
        );
        equal(join({ trustDomain: undefined }).run('document.body.innerHTML'), '');
      },
    ),

  async 'a rule that names nothing is an error'() {
    const create = (rules) => failure(() => withDomain(rules, [], (join) => join()));
    match((await create({ 'Element.innerHtml': 'deny' })).message, /"Element.innerHtml" names no member/);
    match((await create({ 'HTMLElement.innerHTML': 'deny' })).message, /call it Element.innerHTML/);
    match((await create({ 'Elemnt.innerHTML': 'deny' })).message, /"Elemnt.innerHTML" names no member/);
    match((await create({ 'Shop.ordr': 'deny' })).message, /"Shop.ordr"/);
    match((await create({ 'Shop.order': 'denied' })).message, /not allow, deny or ask/);
  },

  'objects of an undeclared feature are not created': () =>
    withDomain(
      { 'Shop.order': { permission: 'allow', feature: 'urn:shop' }, 'Navigator.clipboard': 'allow' },
      [],
      (join) => {
        const has = (options) => join(options).call(() => [typeof Shop, 'clipboard' in navigator]);
        equal(has({}), ['undefined', true]);
        equal(has({ features: ['urn:shop'], kind: 'strict' }), ['object', false]);
        equal(has({ features: ['urn:paste'], kind: 'strict' }), ['undefined', true]);
      },
      { featureMaps: { strict: { 'urn:paste': ['Navigator.clipboard'] } } },
    ),

  'a call asks once, and concurrent calls share the prompt': () =>
    withDomain({ 'Shop.order': ask('none') }, [{ allow: true }, { allow: false }, undefined], async (join, asked) => {
      const guest = join({ id: 'g' });
      guest.run('var read = Shop.order');
      equal(await guest.wait(() => Promise.all([1, 2].map((qty) => Shop.order({ qty })))), ['ordered 1', 'ordered 2']);
      equal(asked, [['g', 'Shop.order', ['none']]]);
      equal([await buy(guest), await buy(guest), asked.length], ['rejected NotAllowedError', 'rejected NotAllowedError', 3]);
    }),

  'a synchronous member throws until the guest has requested it': () =>
    withDomain(
      { 'Document.cookie': ask('none', 'runtime') },
      [
        { allow: true, remember: 'none' },
        { allow: true, remember: 'runtime' },
      ],
      async (join) => {
        const guest = join();
        const request = () => guest.wait(async () => (await navigator.permissions.request({ name: 'Document.cookie' })).state);
        const use = () => guest.throws('document.cookie');
        equal([use(), await request(), use(), use()], ['NotAllowedError', 'granted', 'nothing', 'NotAllowedError']);
        equal([await request(), use(), use()], ['granted', 'nothing', 'nothing']);
      },
    ),

  'choices belong to an id, and can be listed and revoked': () =>
    withDomain(
      { 'Shop.order': ask('none', 'runtime', 'full') },
      [
        { allow: true, remember: 'runtime' },
        { allow: false, remember: 'full' },
        { allow: true, remember: 'session' },
        { allow: false },
      ],
      async (join, asked, custom) => {
        const results = [];
        for (const id of ['a', 'a', 'b', 'b', 'c']) results.push(await buy(join({ id })));
        equal([results.map((result) => result[0]).join(''), asked.length], ['oorro', 3]);
        equal(custom.choices(), [
          { id: 'a', rule: 'Shop.order', allow: true, remember: 'runtime' },
          { id: 'b', rule: 'Shop.order', allow: false, remember: 'full' },
        ]);
        custom.revoke('a');
        equal([await buy(join({ id: 'a' })), custom.choices('a')], ['rejected NotAllowedError', []]);
      },
    ),

  'storage that is corrupt or full means asking again': () =>
    withDomain({ 'Shop.order': ask('full') }, Array(4).fill({ allow: true, remember: 'full' }), async (join, asked) => {
      const guest = join({ id: 'a' });
      await buy(guest);
      localStorage.setItem(localStorage.key(0), '{"version":1,"allow":tr');
      await buy(guest);
      localStorage.clear();
      for (let size = 1 << 22, n = 0; size > 0; n++) {
        try {
          localStorage.setItem(n, 'x'.repeat(size));
        } catch {
          size >>= 1;
        }
      }
      equal([await buy(guest), await buy(guest), asked.length], ['ordered 1', 'ordered 1', 4]);
    }),

  'privileged APIs are absent unless a domain grants them': () =>
    withDomain({ 'Clipboard.writeText': 'allow', 'Window.open': 'ask', 'Window.Notification': 'allow' }, [], async (join) => {
      const present = () => ['geolocation' in navigator, 'clipboard' in navigator, typeof Notification, typeof open];
      equal(join({ trustDomain: undefined }).call(present), [false, false, 'undefined', 'undefined']);
      const guest = join();
      equal(guest.call(present), [false, true, 'function', 'function']);
      equal(
        [await guest.wait(() => navigator.clipboard.readText()), guest.throws('open("x")')],
        ['rejected NotAllowedError', 'NotAllowedError'],
      );
    }),

  async 'API arguments are copied and filtered'() {
    let got;
    const params = {
      qty: 'integer:0:10',
      note: 'optional;text',
      tags: ['enum:a:b'],
      to: { mail: 'email' },
      file: 'optional;upload',
    };
    const guest = attach({
      api: { Shop: { order: { params, call: (args) => void (got = args) } } },
      messages: { 'too-large': '{0} > {1}' },
    });
    await guest.wait(() =>
      Shop.order({
        qty: '3',
        note: '<b>',
        tags: ['b'],
        to: { mail: 'A+b@x.museum', x: 1 },
        admin: true,
        file: new File(['hi'], 'f.txt'),
      }),
    );
    equal([got instanceof Object, got.file instanceof File, got.file.name, await got.file.text()], [true, true, 'f.txt', 'hi']);
    equal({ ...got, file: 0 }, { qty: 3, note: '&lt;b&gt;', tags: ['b'], to: { mail: 'A+b@x.museum' }, file: 0 });
    got = 'not called';
    const failed = await guest.wait(() =>
      Shop.order({ qty: 15, to: { mail: 'a@b.co' }, file: { $upload: { index: 0 } } }).catch((e) => [
        e instanceof TypeError,
        e.message,
        e.fields,
      ]),
    );
    equal(
      [got, failed[0], failed[2].qty, failed[2].to, failed[2].file.value],
      ['not called', true, { value: null, error: ['too-large', 15, 10] }, { mail: 'a@b.co' }, null],
    );
    match(failed[1], /qty: 15 > 10/);
    match(
      (await failure(() => attach({ api: { Shop: { order: { ...order, params: { qty: 'integr' } } } } }))).message,
      /api.Shop.order: qty: filter "integr"/,
    );
  },

  async 'a pattern means in the browser what it means in Go'() {
    const passes = (pattern, value) =>
      attach({ api: { Shop: { order: { params: { v: `regex:${pattern}` }, call: () => true } } } }).wait(
        (v) => Shop.order({ v }).catch(() => false),
        value,
      );
    const cases = [
      ['a|b', 'ab'],
      ['(?i)a\\;\\-', 'A;-'],
      ['\\p{L}.', 'é😀'],
      ['a', 'a\n'],
      ['[\\:\\d]+', '1:2'],
    ];
    equal(await Promise.all(cases.map((each) => passes(...each))), [false, true, true, false, true]);
    for (const pattern of ['(', 'a)|(b', '[[:alpha:]]'])
      match((await failure(() => passes(pattern, ''))).message, /filter "regex"/);
  },

  async 'API results, errors and events are copies'() {
    const data = { list: [new Date(0), new Map([[1, new Uint8Array([2])]])] };
    const api = {
      Shop: {
        data: { call: async () => data },
        node: { call: () => ({ page: document.body }) },
        fail: { call: () => Promise.reject(Object.assign(new RangeError('sold out'), { secret: window })) },
      },
    };
    const guest = attach({ api });
    const own = ({ list }) => [
      list instanceof Array,
      list[0] instanceof Date,
      list[1].get(1) instanceof Uint8Array,
      list[1].get(1).buffer instanceof ArrayBuffer,
    ];
    guest.run(`var own = ${own}; addEventListener('stock', (e) => (window.event1 = own(e.detail)))`);
    guest.send('stock', data);
    equal(
      [await guest.wait(async () => own(await Shop.data())), guest.call(() => event1)],
      Array(2).fill([true, true, true, true]),
    );
    equal(await guest.wait(() => Shop.node()), 'rejected DataCloneError');
    equal(await guest.wait(() => Shop.fail().catch((e) => [e instanceof RangeError, e.message, 'secret' in e])), [
      true,
      'sold out',
      false,
    ]);
  },
};
