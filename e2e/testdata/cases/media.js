const app = (options, runtime) => attach({ profile: 'app', ...options }, runtime);

/** Has a guest make contexts, on canvases that it shows or not, and keep them in gls. */
const draw = (guest, count, shown = true) =>
  guest.call(
    (count, shown) =>
      Array.from({ length: count }, () => {
        const canvas = document.createElement('canvas');
        if (shown) document.body.append(canvas);
        canvas.addEventListener('webglcontextcreationerror', (event) => (window.why = event.statusMessage));
        canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
        const gl = Object.assign(canvas, { width: 1, height: 1 }).getContext('webgl');
        if (gl) (window.gls ??= []).push({ gl, loser: gl.getExtension('WEBGL_lose_context') });
        return gl ? 1 : 0;
      }).reduce((a, b) => a + b),
    count,
    shown,
  );
const lost = (guest) => guest.call(() => gls.map(({ gl }) => +gl.isContextLost()).join(''));
const realContexts = (guest) => [...guest.root.querySelectorAll('canvas')].map((canvas) => canvas.getContext('webgl'));

const powers = () => [
  !!document.createElement('canvas').getContext('webgl2'),
  !!new OffscreenCanvas(1, 1).getContext('webgl'),
  ...['WebGLRenderingContext', 'AudioContext', 'GainNode', 'WebAssembly'].map((name) => name in window),
];
const ruled = (permission, more) => {
  const rules = Object.fromEntries(['WebGL', 'AudioContext', 'WebAssembly'].map((name) => [`Window.${name}`, permission]));
  return createRuntime({ trustDomains: { ruled: { rules } }, ...more });
};

export default {
  async 'only an app has them, unless a rule denies them'() {
    const [allowing, denying] = [await ruled('allow'), await ruled('deny')];
    equal(app().call(powers), Array(6).fill(true));
    equal(app({ trustDomain: 'ruled' }, denying).call(powers), Array(6).fill(false));
    equal(attach({ profile: 'gadget', trustDomain: 'ruled' }, allowing).call(powers), Array(6).fill(false));
  },

  async 'a rule that asks gates them'() {
    const asking = await ruled('ask', { prompt: () => ({ allow: true, remember: 'runtime' }) });
    const guest = app({ trustDomain: 'ruled' }, asking);
    const uses = {
      WebGL: `new OffscreenCanvas(1, 1).getContext('webgl')`,
      AudioContext: 'new AudioContext()',
      WebAssembly: 'WebAssembly.Module',
    };
    for (const [name, use] of Object.entries(uses)) {
      equal(guest.throws(use), 'NotAllowedError');
      await guest.wait(async (name) => (await navigator.permissions.request({ name })).state, `Window.${name}`);
      equal(guest.throws(use), 'nothing');
    }
  },

  'no guests evict the container’s WebGL contexts, or one another’s'() {
    const own = Array.from({ length: 4 }, () => new OffscreenCanvas(1, 1).getContext('webgl'));
    const [a, b, c] = [app(), app(), app()];
    equal([draw(a, 2), draw(a, 6, false), draw(b, 7), draw(c, 1)], [2, 6, 7, 0]);
    equal([lost(a), lost(b), own.some((gl) => gl.isContextLost())], ['00110000', '1000000', false]);
    match(c.run('why'), /12 WebGL contexts for all guests/);
    equal(c.rules(), ['limit']);
    a.run('gls[0].loser.loseContext()');
    equal(draw(c, 1), 1);
    for (const gl of own) gl.getExtension('WEBGL_lose_context').loseContext();
  },

  async 'a restored context counts, even if it is lost again on the way'() {
    const guest = app();
    draw(guest, 7);
    await sleep(50);
    guest.run('gls[0].loser.restoreContext(); gls[0].loser.loseContext()');
    draw(guest, 1);
    await until(() => lost(guest) === '01100000');
  },

  async 'WebGL contexts end with their page, even one that is being restored'() {
    const [a, b] = [app(), app()];
    await b.loadHTML('<p>First');
    draw(a, 2);
    draw(b, 1);
    const contexts = [a, b].flatMap(realContexts);
    a.run('gls[0].loser.loseContext()');
    await sleep(50);
    a.run('gls[0].loser.restoreContext()');
    a.dispose();
    await b.loadHTML('<p>Next');
    await sleep(200);
    equal(
      contexts.map((gl) => gl.isContextLost()),
      [true, true, true],
    );
  },

  'WebGL has no timers, no headsets and no unknown extensions'() {
    const found = app().call(() => {
      const gl = new OffscreenCanvas(1, 1).getContext('webgl2', { xrCompatible: true });
      const names = ['EXT_disjoint_timer_query_webgl2', 'WEBGL_debug_shaders', 'OVR_multiview2', 'Element'];
      const extensions = names.filter((name) => gl.getExtension(name) || gl.getSupportedExtensions().includes(name));
      return [extensions, !!gl.getContextAttributes().xrCompatible, 'makeXRCompatible' in gl];
    });
    equal(found, [[], false, false]);
  },

  async 'audio contexts are limited, and close with their guest'() {
    const own = await createRuntime();
    const realm = [...document.querySelectorAll('iframe')].at(-1).contentWindow;
    const made = [];
    realm.AudioContext = new Proxy(realm.AudioContext, { construct: (Real, args) => made[made.push(new Real(...args)) - 1] });
    const [a, b, c] = [app({}, own), app({}, own), app({}, own)];
    await b.loadHTML('<p>First');
    const many = 'for (window.count = 0; count < 99; count++) window.last = new AudioContext()';
    equal(
      [a, b, c].flatMap((guest) => [guest.throws(many), guest.run('count')]),
      [16, 16, 0].flatMap((n) => ['QuotaExceededError', n]),
    );
    equal(a.throws('last.close(); new AudioContext()'), 'nothing');
    a.dispose();
    await b.loadHTML('<p>Next');
    await until(() => made.length === 33 && made.every(({ state }) => state === 'closed'));
    equal([c.throws('new AudioContext()'), c.errors], ['nothing', []]);
  },

  'offline rendering is limited'() {
    const many = `for (window.count = 0; count < 99; count++) {
      const context = new OfflineAudioContext(1, 256, 8000); context.suspend?.(0); context.startRendering().catch(() => {}) }`;
    const guest = app();
    guest.run(many);
    equal([guest.violations.length, guest.rules()[0]], [99 - 32, 'limit']);
  },

  'audio reaches no device but the default one, and has no worklets'() {
    const found = app().call(() => {
      const context = new AudioContext({ sinkId: 'another' });
      const names = ['sinkId', 'setSinkId', 'audioWorklet', 'createMediaStreamSource', 'createMediaStreamDestination'];
      return [...names.filter((name) => name in context), typeof AudioWorkletNode];
    });
    equal(found, ['undefined']);
  },

  async 'streaming compilation shows an app nothing of another realm'() {
    const strangers = await app().wait(async () => {
      const seen = [];
      const { then } = Promise.prototype;
      class Species extends Promise {
        constructor(executor) {
          super(executor);
          seen.push(executor);
        }
      }
      Object.defineProperty(Promise, Symbol.species, { value: Species });
      Promise.prototype.then = function (...args) {
        seen.push(this, ...args);
        return then.apply(this, args);
      };
      const response = (bytes) => new Response(Uint8Array.from(bytes), { headers: { 'content-type': 'application/wasm' } });
      for (const bytes of [[0, 97, 115, 109, 1, 0, 0, 0], [1]]) {
        const thenable = { then: (...settlers) => (seen.push(...settlers), settlers[0](response(bytes))) };
        const result = await WebAssembly.instantiateStreaming(thenable).catch((error) => error);
        seen.push(result, result.module, result.instance);
      }
      return [seen.length > 12, seen.filter((each) => each && !(each instanceof Object)).length];
    });
    equal(strangers, [true, 0]);
  },
};
