const shape = (value) => [Object.prototype.toString.call(value), value instanceof Object];
const next = (target) => new Promise((done) => target.addEventListener('message', done, { once: true }));
const failure = (act) => {
  try {
    act();
    return 'no error';
  } catch (error) {
    return [error.name, error instanceof DOMException];
  }
};

record('values of the language', () => {
  const sparse = Object.assign(new Array(4), { 1: undefined, extra: new Blob() });
  const [array, map, set, ...rest] = structuredClone([
    sparse,
    new Map([[{}, new Blob(['a'])]]),
    new Set([new Blob(['ab'])]),
    ...[new Date(5), /a/gy, Object(1n), Object('s'), Object.create(null), new (class {})(), JSON.parse('{"__proto__": 1}')],
  ]);
  return [
    Object.keys(array),
    array.length,
    [...map.values(), ...set].map((blob) => blob.size),
    rest.map(shape),
    Object.keys(rest[6]),
  ];
});

record('cycles and identity', () => {
  const blob = new Blob();
  const value = { blob, again: blob, error: new Error('e'), map: new Map() };
  value.map.set(value, value);
  value.error.cause = value;
  const clone = structuredClone(value);
  return [clone.blob === clone.again, clone.blob === blob, clone.map.get(clone) === clone, clone.error.cause === clone];
});

record('getters run once, in order', () => {
  const log = [];
  const value = {
    get a() {
      delete value.c;
      return log.push('a');
    },
    b: {
      get d() {
        return log.push('d');
      },
    },
    c: 1,
  };
  return [structuredClone(value), log];
});

record('errors', () =>
  [
    new TypeError('t', { cause: new Blob(['abc']) }),
    new SyntaxError(),
    Object.assign(new RangeError('r'), { name: 'Odd', extra: 1 }),
    new DOMException('d', 'NotFoundError'),
    new DOMException(),
  ].map((error) => {
    const clone = structuredClone(error);
    const own = error instanceof DOMException || Object.hasOwn(clone, 'message');
    return [clone.constructor.name, clone.name, clone.message, own, clone.code, clone.extra, 'cause' in clone, clone.cause?.size];
  }),
);

recordLater('objects of the platform', async () => {
  const key = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 128 }, false, ['encrypt']);
  const pixels = new ImageData(new Uint8ClampedArray([1, 2, 3, 255]), 1);
  const file = new File(['text'], 'a.txt', { type: 'text/plain', lastModified: 7 });
  const geometry = [new DOMPoint(1), new DOMRectReadOnly(1, 2), new DOMQuad(), new DOMMatrix([1, 2, 3, 4, 5, 6])];
  const all = [key, pixels, file, await createImageBitmap(pixels), ...geometry, document.body.getBoundingClientRect()];
  const clones = structuredClone(all);
  return [
    clones.map((clone, i) => [shape(clone), clone instanceof all[i].constructor, clone === all[i]]),
    [clones[0].usages, [...clones[1].data], clones[2].name, clones[2].lastModified, await clones[2].text(), clones[7].f],
  ];
});

record('what cannot be cloned', () =>
  [
    ...[() => {}, Symbol(), new WeakMap(), Promise.resolve(), new Proxy({ a: 1 }, {}), window, document.body, location],
    ...[new Event('a'), new Response(), new MessageChannel().port1, new OffscreenCanvas(1, 1), document.body.children],
  ].map((value) => [failure(() => structuredClone(value)), failure(() => structuredClone(new Map([[1, [value]]])))]),
);

record('buffers and views', () => {
  const buffer = new ArrayBuffer(8, { maxByteLength: 16 });
  const clone = structuredClone([new Uint8Array(buffer), new DataView(buffer, 2, 2), buffer, new Blob()], { transfer: [buffer] });
  clone[2].resize(12);
  const sameBuffer = clone[0].buffer === clone[2] && clone[1].buffer === clone[2];
  return [buffer.detached, sameBuffer, clone[0].length, clone[0] instanceof Uint8Array, clone[2] instanceof ArrayBuffer];
});

record('what cannot be transferred', () => {
  const [buffer, spent, drawn] = [new ArrayBuffer(1), new ArrayBuffer(1), new OffscreenCanvas(1, 1)];
  const { port1 } = new MessageChannel();
  structuredClone(0, { transfer: [spent] });
  drawn.getContext('2d');
  const lists = [[buffer, buffer], [spent], [new Blob()], [{}], [null], [new Uint8Array(1)], [drawn], [document.body], 1];
  return [
    lists.map((transfer) => failure(() => structuredClone(0, { transfer }))),
    failure(() => structuredClone(() => {}, { transfer: [buffer] })),
    failure(() => port1.postMessage(0, [port1])),
    buffer.detached,
  ];
});

recordLater('through a port', async () => {
  const [outer, inner] = [new MessageChannel(), new MessageChannel()];
  const canvas = new OffscreenCanvas(3, 2);
  const bitmap = await createImageBitmap(new ImageData(4, 4));
  outer.port1.postMessage({ port: inner.port2, canvas, bitmap }, { transfer: [inner.port2, canvas, bitmap] });
  outer.port2.start();
  const event = await next(outer.port2);
  const { data, ports } = event;
  ports[0].start();
  inner.port1.postMessage(new Blob(['hello']));
  return [
    [data === event.data, ports === event.ports, Object.isFrozen(ports), ports[0] === data.port, ports instanceof Array],
    [canvas.width, bitmap.width, data.bitmap.width, data.canvas.getContext('2d').canvas.width, event.origin, event.source],
    await (await next(ports[0])).data.text(),
  ];
});

recordLater('to the window', async () => {
  const { port1 } = new MessageChannel();
  postMessage('lost', 'https://elsewhere.invalid');
  postMessage([port1, new Blob(['a'])], location.origin, [port1]);
  postMessage(undefined, { targetOrigin: '*' });
  postMessage(null);
  const [first, second, third] = [await next(window), await next(window), await next(window)];
  return [
    [first.data[0] === first.ports[0], first.data[1].size, first.source === window, first.origin === location.origin],
    [second.data === undefined, second.ports.length, third.data === null],
    ['no url', '', '#a'].map((target) => failure(() => postMessage(0, target))),
    failure(() => postMessage(document, '*')),
  ];
});

record('a message event that the page makes', () => {
  const { port1 } = new MessageChannel();
  const data = {};
  const event = new MessageEvent('a', { data, source: port1, ports: [port1] });
  const before = [event.data === data, event.source === port1, event.ports[0] === port1];
  event.initMessageEvent('b', true, false, 5, 'o', 'id', window, []);
  return [
    before,
    event.type,
    event.bubbles,
    event.cancelable,
    event.data,
    event.origin,
    event.source === window,
    event.ports.length,
  ];
});

record('the state of history', () => {
  history.replaceState({ file: new File(['a'], 'b'), list: [1] }, '');
  const { state } = history;
  const refused = failure(() => history.replaceState(document.body, ''));
  const result = [state === history.state, state.file.name, state.file instanceof File, state.list instanceof Array, refused];
  history.replaceState(null, '');
  return result;
});
