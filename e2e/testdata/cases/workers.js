// Workers are for apps. The browser confines them, and the kernel relays what they ask for.
import { compare } from '../oracle.js';

const folder = `${location.origin}/testdata/workers/`;

function app(options) {
  const guest = attach({ profile: 'app', urlPolicy: allowAll, ...options });
  guest.call(() => {
    window.workerOf = (code) => new Worker(URL.createObjectURL(new Blob([`(${code})()`])));
    window.next = (worker) =>
      new Promise((done) => (worker.onmessage = worker.onerror = (event) => done(event.data ?? event.type)));
  });
  return guest;
}

async function requireNoLeak(attempt) {
  const channel = new BroadcastChannel('leak');
  let broadcast = false;
  channel.onmessage = () => (broadcast = true);
  const { tried, open } = await attempt();
  await sleep(100);
  channel.close();
  equal([tried, open, broadcast, await seen('/reply/leak')], [20, [], false, []]);
}

/** Starts a worker, with one of its own, and both keep asking the server. Then it ends them. */
async function requireEnd(name, end, options) {
  const guest = app(options);
  await guest.loadHTML('');
  guest.call((url) => {
    const ask = (path) => `setInterval(() => fetch('${url}${path}'), 20);`;
    const text = `${ask('-outer')} new Worker(URL.createObjectURL(new Blob([${JSON.stringify(ask('-inner'))}])))`;
    window.worker = new Worker(URL.createObjectURL(new Blob([text])));
  }, `${location.origin}/reply/${name}`);
  await until(async () => new Set(await seen(`/reply/${name}`)).size === 2);
  await end(guest);
  await sleep(100);
  const { length } = await seen(`/reply/${name}`);
  await sleep(150);
  equal((await seen(`/reply/${name}`)).length, length);
}

export default {
  async 'they behave as in a plain page'() {
    equal(await compare('/testdata/workers/oracle.js', 'app'), []);
  },

  async 'a gadget has none, nor has an app whose domain denies them'() {
    const strict = await createRuntime({ trustDomains: { plain: { rules: { 'Window.Worker': 'deny' } } } });
    const denied = attach({ profile: 'app', trustDomain: 'plain' }, strict);
    equal(
      [attach({ profile: 'gadget' }), denied, app()].map((guest) => guest.run('typeof Worker')),
      ['undefined', 'undefined', 'function'],
    );
  },

  async 'a worker has WebAssembly only once its rule allows'() {
    const trustDomains = { asking: { rules: { 'Window.WebAssembly': 'ask' } } };
    const runtime = await createRuntime({ trustDomains, prompt: () => ({ allow: true, remember: 'runtime' }) });
    const found = await attach({ profile: 'app', trustDomain: 'asking', urlPolicy: allowAll }, runtime).wait(async () => {
      const look = () => new Promise((done) => (new Worker('data:,postMessage(typeof WebAssembly)').onmessage = done));
      const before = await look();
      await navigator.permissions.request({ name: 'Window.WebAssembly' });
      return [before.data, (await look()).data];
    });
    equal(found, ['undefined', 'object']);
  },

  async 'a compiled module can be posted to one'() {
    const found = await app().wait(async () => {
      const worker = workerOf(() => {
        self.onmessage = ({ data }) => postMessage(`${new WebAssembly.Instance(data.module)}`);
      });
      worker.postMessage({ module: new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])) });
      return next(worker);
    });
    equal(found, '[object WebAssembly.Instance]');
  },

  async "a rule that denies the page's requests denies a worker's"() {
    const strict = await createRuntime({ trustDomains: { quiet: { rules: { 'Window.fetch': 'deny' } } } });
    const guest = attach({ profile: 'app', trustDomain: 'quiet', urlPolicy: allowAll }, strict);
    const text = `fetch('${location.origin}/reply/leak-denied').catch(({ name }) => postMessage(name))`;
    const result = await guest.wait(
      (url) => new Promise((done) => (new Worker(url).onmessage = ({ data }) => done(data))),
      reply('worker', { body: text }),
    );
    equal([result, guest.rules(), await seen('/reply/leak')], ['TypeError', ['Window.fetch'], []]);
  },

  async "with all the browser's own functions, a worker of the realm reaches nothing"() {
    const text = await (await fetch('/testdata/workers/attempts.js')).text();
    const { Worker } = document.querySelector('iframe[title=Domita]').contentWindow;
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(text)}`);
    worker.postMessage(location.origin);
    let outcome;
    worker.onmessage = worker.onerror = ({ data, message }) => (outcome = data ?? { open: [`error ${message}`] });
    await requireNoLeak(() => until(() => outcome).finally(() => worker.terminate()));
  },

  async "a guest's worker reaches nothing that the policy refuses"() {
    const guest = app({ urlPolicy: [folder] });
    await requireNoLeak(() =>
      guest.wait(
        async (url, base) => {
          const worker = new Worker(url);
          worker.postMessage(base);
          return next(worker);
        },
        `${folder}attempts.js`,
        location.origin,
      ),
    );
    match(guest.violations.map(({ message }) => message).join(), /the fetch URL \S+leak-fetch was refused/);
  },

  async 'the policy sees each script and request, which goes where it says and with no cookie'() {
    // biome-ignore lint/suspicious/noDocumentCookie: every browser has it
    document.cookie = 'user=1; path=/reply';
    const asked = [];
    const texts = {
      'main.js': `importScripts('b.js'); fetch('c').then((r) => r.json()).then(({ cookie }) => postMessage([b, cookie, location.href]))`,
      'b.js': 'var b = 2',
    };
    const urlPolicy = (url, { kind }) => {
      const name = url.split('/').pop();
      asked.push(`${kind} ${url}`);
      return reply(name, texts[name] ? { body: texts[name] } : {});
    };
    const result = await app({ urlPolicy, baseURL: 'https://app.example/a/' }).wait(async () => next(new Worker('main.js')));
    equal(result, [2, '', 'https://app.example/a/main.js']);
    equal(asked, ['script https://app.example/a/main.js', 'script https://app.example/a/b.js', 'fetch https://app.example/a/c']);
  },

  async 'no walk finds a real worker, a socket, storage or WebGL'() {
    const found = await app().wait(async () =>
      next(
        workerOf(() => {
          const all = new Set([self, navigator, location, new OffscreenCanvas(1, 1)]);
          for (const object of all) {
            const parts = Object.values(Object.getOwnPropertyDescriptors(object)).flatMap(({ value, get, set }) => [
              value,
              get,
              set,
            ]);
            for (const each of [Object.getPrototypeOf(object), ...parts]) if (Object(each) === each) all.add(each);
          }
          const natives = [...all].filter(
            (each) => typeof each === 'function' && /\[native code]/.test(Function.prototype.toString.call(each)),
          );
          const forbidden =
            /^(get )?(Worker|SharedWorker|fetch|importScripts|XMLHttp.*|WebSocket.*|WebGL.*|GPU.*|gpu|IDB.*|indexedDB|caches|storage|Broadcast.*|getContext)$/;
          let turns = 0;
          const kinds = ['webgl', 'webgl2', 'webgpu', { toString: () => (turns++ ? 'webgl' : '2d') }];
          const contexts = kinds.map((kind) => new OffscreenCanvas(1, 1).getContext(kind)?.constructor.name);
          postMessage([natives.length > 500, natives.map(({ name }) => name).filter((name) => forbidden.test(name)), contexts]);
        }),
      ),
    );
    equal(found, [true, [], [null, null, null, 'OffscreenCanvasRenderingContext2D']]);
  },

  async "what a worker sends is of the app's realm, tame, or null"() {
    const result = await app().wait(async () => {
      const data = await next(
        workerOf(() => {
          const [stream, canvas, buffer] = [new ReadableStream(), new OffscreenCanvas(1, 1), new ArrayBuffer(1)];
          const values = [
            {},
            [],
            new Map(),
            /a/,
            new Date(),
            new Error(),
            new DOMException(),
            new DataView(buffer),
            new Blob(),
            canvas,
          ];
          postMessage({ values, stream }, [stream, canvas]);
        }),
      );
      const ours = (value) => value instanceof Object && value.constructor.constructor === Function;
      return [data.values.filter((value) => !ours(value)).length, data.values[7].buffer instanceof ArrayBuffer, data.stream];
    });
    equal(result, [0, true, null]);
  },

  async 'a worker that forges what it tells the kernel is ended, and gains nothing'() {
    const guest = app({ urlPolicy: [folder] });
    const result = await guest.wait(async () =>
      next(
        workerOf(() => {
          const post = MessagePort.prototype.postMessage;
          MessagePort.prototype.postMessage = function () {
            const url = `${location.origin}/reply/leak-forged`;
            post.call(this, { op: 'fetch', id: 1, url, init: { credentials: 'include', redirect: 'follow' } });
            post.call(this, { op: 'load', id: 2, url, kind: 'script' });
            post.call(this, { op: 'fetch', id: 3, url: '', init: {} });
            post.call(this, null);
          };
          postMessage(0);
        }),
      ),
    );
    equal([result, guest.rules(), await seen('/reply/leak')], ['error', ['url', 'url'], []]);
  },

  async 'the limit counts the workers of workers, and those that end make room'() {
    const guest = app({ limits: { workers: 3 } });
    const nested = await guest.wait(async () => {
      window.outer = workerOf(async () => {
        const url = URL.createObjectURL(new Blob(['postMessage(0)']));
        const start = () => new Promise((done) => Object.assign(new Worker(url), { onmessage: done, onerror: done }));
        postMessage((await Promise.all([start(), start(), start()])).map(({ type }) => type));
      });
      return next(outer);
    });
    equal(
      [nested, guest.throws('workerOf(() => {})'), guest.rules()],
      [['message', 'message', 'error'], 'QuotaExceededError', ['limit', 'limit']],
    );
    equal(guest.throws('outer.terminate(); for (var i = 0; i < 3; i++) workerOf(() => close())'), 'nothing');
    await until(() => guest.throws('workerOf(() => {})') === 'nothing');
  },

  'terminate ends them': () => requireEnd('terminated', (guest) => guest.run('worker.terminate()')),
  'navigation ends them': () => requireEnd('navigated', (guest) => guest.loadHTML('')),
  'disposal ends them': () => requireEnd('disposed', (guest) => guest.dispose()),
  'the limit on time ends them': () =>
    requireEnd('stopped', (guest) => failure(() => guest.run('for (;;);')), { limits: { time: 200 } }),

  async "a bundler's chunk is waited for, and a computed script that comes too late says so"() {
    const guest = app();
    const result = await guest.wait(async (url) => {
      const worker = workerOf(() => {
        const runtime = { f: {} };
        // biome-ignore format: as a minifier leaves it
        runtime.f.i=(chunk,_promises)=>{self.late||importScripts(chunk)};
        self.onmessage = async ({ data }) => {
          const promises = [];
          runtime.f.i(`${data}late.js`, promises);
          await Promise.all(promises);
          try {
            importScripts(`${data}computed.js`);
          } catch ({ name }) {
            postMessage([self.late, name]);
          }
        };
      });
      worker.postMessage(url, [new MessageChannel().port1]);
      return next(worker);
    }, folder);
    equal([result, guest.rules()], [['late', 'NetworkError'], ['worker']]);
  },

  async 'a syntax error has its line'() {
    const guest = app();
    guest.run(`new Worker(URL.createObjectURL(new Blob(['\\n)'])))`);
    const { name, lineno } = await until(() => guest.errors[0]);
    equal([name, lineno], ['SyntaxError', 2]);
  },

  async 'the container hears of what a worker leaves unhandled'() {
    const guest = app();
    guest.run(`new Worker('${folder}throws.js').postMessage(0); workerOf(() => Promise.reject(new Error('rejected')))`);
    await until(() => guest.errors.length === 2);
    const [rejected, thrown] = guest.errors.sort((a, b) => a.message.localeCompare(b.message));
    equal([rejected.message, thrown.name, thrown.filename, thrown.lineno], ['rejected', 'RangeError', `${folder}throws.js`, 2]);
  },
};
