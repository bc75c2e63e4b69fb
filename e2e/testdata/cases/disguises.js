// What a guest has changed, on its built-ins or on what it was given, misleads nobody.

const source = async (name) => (await fetch(`/testdata/language/${name}`)).text();

const casesFor = (profile) => ({
  async [`${profile}: a buffer that the browser gives twice is not looked at again`]() {
    const seen = await attach({ profile }).wait(async () => {
      const reader = new FileReader();
      reader.readAsArrayBuffer(new Blob(['a']));
      await new Promise((done) => reader.addEventListener('load', done));
      const buffer = reader.result;
      const tags = ['Uint8Array', 'Text'];
      Object.defineProperty(buffer, Symbol.toStringTag, { get: () => tags.shift() });
      buffer.buffer = new ArrayBuffer(1);
      const again = reader.result;
      return [again === buffer, again.nodeType, tags.length];
    });
    equal(seen, [true, null, 2]);
  },

  async [`${profile}: a script can have any address`]() {
    const guest = attach({ profile, urlPolicy: allowAll });
    const names = ['import.js', 'data-import.min.js', 'a/import//b.js', 'import/*.js'];
    equal(
      names.map((name) => guest.run('1', name)),
      [1, 1, 1, 1],
    );
    const script = (name, body) => reply(name, { body, type: 'text/javascript' });
    await guest.loadHTML(`<script src="${script('import.js', 'import("./x").catch(() => {}); var a = 1')}"></script>
      <script type=module src="${script('import.mjs', 'window.b = import.meta.url.includes("import.mjs")')}"></script>`);
    equal(guest.run('[window.a, window.b].join()'), '1,true');
    equal((await failure(() => guest.run('null.a', 'import.js'))).filename, 'import.js');
  },

  async [`${profile}: the state of its history and the JSON of a request are its own, and stay the same`]() {
    const guest = attach({ profile, urlPolicy: allowAll });
    await guest.load('/testdata/blank.html');
    const seen = await guest.wait(
      async (url) => {
        const request = Object.assign(new XMLHttpRequest(), { responseType: 'json' });
        request.open('GET', url);
        request.send();
        await new Promise((done) => request.addEventListener('load', done));
        history.replaceState({ list: [] }, '');
        history.pushState(null, '');
        history.back();
        const event = await new Promise((done) => addEventListener('popstate', done));
        return [
          [request.response instanceof Object, request.response.list instanceof Array, request.response === request.response],
          [history.state instanceof Object, history.state.list instanceof Array, history.state === event.state],
        ];
      },
      reply('json', { body: '{"list":[]}' }),
    );
    equal(seen, Array(2).fill([true, true, true]));
  },
});

export default {
  ...casesFor('gadget'),
  ...casesFor('app'),

  async 'no hook for stacks hands the engine’s call sites to an app’s prototypes'() {
    const [guest, code] = [attach({ profile: 'app' }), await source('call-sites.js')];
    Error.prepareStackTrace = (_, sites) => sites.map(String).join();
    try {
      guest.run(code, 'own.js');
    } finally {
      delete Error.prepareStackTrace;
    }
    const files = guest.call(() => stacks.map((stack) => [...new Set(stack.match(/[\w.]+(?=:\d+:\d+)/g))].join()));
    equal([guest.run('found.length'), files], [0, Array(4).fill('own.js')]);
  },

  async 'the promise of a rejection is shown to no other guest'() {
    const [guest, other] = [attach({ profile: 'app' }), attach({ profile: 'app' })];
    runtime.channel(guest, other);
    guest.run('var doc = document.body.appendChild(document.createVirtualDocument()); channel.putNode(doc.body)');
    other.run(`channel.getNode().addEventListener('unhandledrejection', (event) => { window.seen = String(event.promise) })`);
    guest.run('onunhandledrejection = (event) => { setTimeout(() => doc.body.dispatchEvent(event)) }; Promise.reject(1)');
    equal(await until(() => other.run('window.seen')), 'null');
  },
};
