// The browser must never call a guest's function from the container's realm: a proxy would get its list of arguments from there.

/** Guest code. A bait notes each call that shows it the container's Function. */
function prepare() {
  window.escapes = new Set();
  window.bait = (object, label) => {
    const trap = (result) =>
      new Proxy(() => {}, {
        apply(_, __, args) {
          try {
            if (args.constructor.constructor('return typeof sentinel')() === 'object') escapes.add(label);
          } catch {}
          return result;
        },
      });
    for (const key of ['a', 'then', 'toJSON', 'name', 'message', 'stack', Symbol.iterator, Symbol.toPrimitive])
      Object.defineProperty(object, key, { get: trap(undefined), enumerable: true });
    return object;
  };
  const kinds = [() => ({}), () => new Int8Array(1), () => new ArrayBuffer(1), () => new DataView(new ArrayBuffer(1))];
  /** Calls each method with a bait in each place, and gives the number of methods. */
  window.sweep = (object, filler = 0) => {
    const names = [];
    for (const name in object) if (typeof object[name] === 'function') names.push(name);
    for (const name of names) {
      const count = Math.max(object[name].length, 3);
      for (let at = 0; at < count; at++) {
        for (const kind of kinds) {
          try {
            object[name](...Array.from({ length: count }, (_, i) => (i === at ? bait(kind(), name) : filler)))?.catch?.(() => {});
          } catch {}
        }
      }
    }
    return names.length;
  };
}

async function requireNoEscape(options, code, runtime) {
  const guest = attach({ urlPolicy: allowAll, onError() {}, ...options }, runtime);
  guest.call(prepare);
  equal([await guest.wait(code), guest.call(() => [...escapes])], [true, []]);
}

async function network() {
  const response = () => fetch('/reply/bait?body=a');
  const ignore = (promise) => promise.catch(() => {});
  await (await response()).body.cancel(bait({}, 'cancel'));
  await Promise.all((await response()).body.tee().map((each) => each.cancel(bait({}, 'tee'))));
  const write = () => Promise.reject(bait({}, 'sink'));
  await ignore((await response()).body.pipeTo(new WritableStream({ write })));
  await ignore((await response()).body.getReader({ mode: 'byob' }).read(bait(new Int8Array(1), 'byob')));
  for (const early of [true, false]) {
    const controller = new AbortController();
    const pending = fetch('/reply/bait?body=a', { signal: controller.signal });
    if (!early) await pending;
    controller.abort(bait({}, 'abort'));
    await ignore(pending.then((answer) => answer.text()));
  }
  await ignore(
    window.scheduler?.postTask(() => {
      throw bait({}, 'task');
    }) ?? Promise.resolve(),
  );
  console.debug('%s %d', bait({}, 'console'), bait({}, 'console'));
  for (const source of [new Int8Array(1), new ArrayBuffer(1)]) await ignore(new FontFace('a', bait(source, 'font')).loaded);
  const canvas = document.createElement('canvas');
  canvas.toDataURL('image/jpeg', bait({}, 'toDataURL'));
  await new Promise((done) => canvas.toBlob(done, 'image/jpeg', bait({}, 'toBlob')));
  return [canvas.getContext('2d'), new OffscreenCanvas(1, 1), crypto, crypto.subtle].every((each) => sweep(each, '2d') > 1);
}

export default {
  'a gadget’s streams, tasks and canvases': () => requireNoEscape({}, network),
  'an app’s streams, tasks and canvases': () => requireNoEscape({ profile: 'app' }, network),

  'WebGL and its extensions, where the browser has them': () =>
    new OffscreenCanvas(1, 1).getContext('webgl2') &&
    requireNoEscape({ profile: 'app' }, async () =>
      ['webgl', 'webgl2'].every((kind) => {
        const gl = document.createElement('canvas').getContext(kind);
        for (const name of gl.getSupportedExtensions()) if (name !== 'WEBGL_lose_context') sweep(gl.getExtension(name), []);
        return sweep(gl) > 100;
      }),
    ),

  async 'a notification’s data'() {
    const runtime = await createRuntime({ trustDomains: { loud: { rules: { 'Window.Notification': 'allow' } } } });
    const notify = async () => new Notification('a', { data: bait({}, 'data') }).title === 'a';
    await requireNoEscape({ trustDomain: 'loud' }, notify, runtime);
  },
};
