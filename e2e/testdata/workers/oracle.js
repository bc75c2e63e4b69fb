// Runs natively and in an app, as the scripts of ../oracle do.
const folder = new URL('/testdata/workers/', location).href;
const next = (target, type = 'message') => new Promise((done) => target.addEventListener(type, done, { once: true }));
const blobURL = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
const workerOf = (code, options) => new Worker(blobURL(`(${code})(${JSON.stringify(folder)})`), options);
/** What an async function gives in a worker. */
const inWorker = async (code) =>
  (await next(workerOf(`(folder) => (${code})(folder).catch((error) => 'threw ' + error).then(postMessage)`))).data;
const collect = (worker, count) =>
  new Promise((done) => {
    const all = [];
    worker.onmessage = ({ data }) => all.push(data) === count && done(all);
  });
const failureOf = async (worker) => {
  const event = await new Promise((done) => (worker.onerror = (heard) => !done(heard) && false));
  return [event.constructor.name, event.message, event.filename?.replace(folder, ''), event.lineno];
};

record('the constructor', () => [
  [Worker.length, new Worker(blobURL('')) instanceof EventTarget],
  [() => new Worker(), () => new Worker('http://['), () => new Worker('a', { type: 'odd' })].map(attempt),
  attempt(() => new Worker(blobURL('')).postMessage(document)),
]);

recordLater('a classic worker, with messages that wait for it', () => {
  const worker = new Worker(`${folder}classic.js?query`, { name: 'named' });
  for (const data of [1, 'late', undefined]) worker.postMessage(data);
  return collect(worker, 4);
});

recordLater('a module worker', () => {
  const worker = new Worker(`${folder}module.js`, { type: 'module' });
  worker.postMessage(0);
  return collect(worker, 1);
});

recordLater('a data: URL, and a blob that is revoked at once', async () => {
  const url = blobURL('await 0; postMessage(import.meta.url === location.href)');
  const workers = [new Worker('data:text/javascript,postMessage(location.protocol)'), new Worker(url, { type: 'module' })];
  URL.revokeObjectURL(url);
  return Promise.all(workers.map((worker) => collect(worker, 1)));
});

recordLater('transfer, there and back', async () => {
  const worker = workerOf(() => {
    self.onmessage = ({ data: { buffer, canvas, file }, ports }) => {
      canvas.getContext('2d').fillRect(0, 0, 1, 1);
      const bitmap = canvas.transferToImageBitmap();
      postMessage({ buffer, bitmap, file, error: new TypeError('t', { cause: 1 }) }, [buffer, bitmap, ports[0]]);
    };
  });
  const [buffer, canvas, { port1, port2 }] = [new ArrayBuffer(3), new OffscreenCanvas(2, 2), new MessageChannel()];
  worker.postMessage({ buffer, canvas, file: new File([], 'f') }, [buffer, canvas, port2]);
  const sent = [buffer.byteLength, canvas.width];
  const { data, ports, target, isTrusted } = await next(worker);
  port1.postMessage('through');
  ports[0].start();
  const kinds = [data.buffer instanceof ArrayBuffer, data.bitmap instanceof ImageBitmap, data.error instanceof TypeError];
  return [sent, kinds, data.file.name, data.error.cause, (await next(ports[0])).data, target === worker, isTrusted];
});

recordLater('an error has its place', () => {
  const worker = new Worker(`${folder}throws.js`);
  worker.postMessage(0);
  return failureOf(worker);
});

recordLater('an error that nothing handles reaches the window', async () => {
  new Worker(blobURL('\n\nthrow new TypeError("up")'));
  const event = await new Promise((done) =>
    addEventListener('error', (heard) => done(heard, heard.preventDefault()), { once: true }),
  );
  return [event.message.replace('Uncaught ', ''), event.lineno, event.filename.slice(0, 5), event.error];
});

recordLater('a worker handles its own errors', () =>
  inWorker(
    (folder) =>
      new Promise((done) => {
        importScripts(`${folder}throws.js`);
        self.onerror = (message, file, line, _, error) => !done([message, file.replace(folder, ''), line, error.name]);
        setTimeout(onmessage);
      }),
  ),
);

recordLater('what cannot start', async () => [
  await failureOf(new Worker(`${folder}missing.js`)),
  await failureOf(new Worker(blobURL(`import '${folder}missing.js'`), { type: 'module' })),
]);

recordLater('importScripts fails as it should', () =>
  inWorker(async (folder) =>
    [
      [],
      ['http://['],
      [`${folder}missing.js`],
      [URL.createObjectURL(new Blob(['throw new URIError'], { type: 'text/javascript' }))],
    ].map((urls) => {
      try {
        return importScripts(...urls);
      } catch (error) {
        return error.name;
      }
    }),
  ),
);

recordLater('fetch', () =>
  inWorker(async (folder) => {
    const response = await fetch(`${folder}data.json#a`);
    const posted = await fetch(new URL('/reply/posted', folder), {
      method: 'POST',
      headers: { 'X-Test': 't' },
      body: new URLSearchParams('a=b'),
    });
    const { method, header, form } = await posted.json();
    const stop = new AbortController();
    const aborted = fetch(new URL('/reply/slow?delay=5s', folder), stop).catch((error) => error.name);
    setTimeout(() => stop.abort(), 20);
    const own = await (await fetch(URL.createObjectURL(new Blob(['own'])))).text();
    const missing = await fetch(`${folder}missing.js`);
    const told = [response.clone().url.replace(folder, ''), response.headers.get('content-type'), await response.json()];
    return [told, [method, header, form.a], await aborted, own, missing.status, missing.ok];
  }),
);

recordLater('XMLHttpRequest', () =>
  inWorker(async (folder) => {
    const [waiting, request, log] = [new XMLHttpRequest(), new XMLHttpRequest(), []];
    waiting.open('GET', `${folder}data.json`, false);
    waiting.send();
    for (const type of ['readystatechange', 'loadstart', 'progress', 'load'])
      request[`on${type}`] = () => log.push(type + request.readyState);
    request.open('GET', `${folder}data.json`);
    request.responseType = 'json';
    request.send();
    await new Promise((done) => request.addEventListener('loadend', done));
    return [waiting.status, waiting.responseText, log, request.response, request.getResponseHeader('Content-Type')];
  }),
);

recordLater('the global object', () =>
  inWorker(async () => [
    [
      self === globalThis,
      self instanceof DedicatedWorkerGlobalScope,
      location instanceof WorkerLocation,
      `${location}` === location.href,
    ],
    [typeof window, typeof document, origin === location.origin, typeof navigator.userAgent, typeof performance.now()],
    new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0])) instanceof WebAssembly.Module,
    (await crypto.subtle.digest('SHA-256', new Uint8Array())).byteLength,
  ]),
);

recordLater('a worker of a worker', () =>
  inWorker(async (folder) => {
    const [inner, thrower] = [new Worker(`${folder}module.js`, { type: 'module' }), new Worker(`${folder}throws.js`)];
    for (const worker of [inner, thrower]) worker.postMessage(0);
    const heard = new Promise((done) => (inner.onmessage = done));
    const { filename, lineno } = await new Promise((done) => (thrower.onerror = (event) => done(event, event.preventDefault())));
    return [(await heard).data, filename.replace(folder, ''), lineno];
  }),
);

recordLater('close and terminate', async () => {
  const closing = workerOf(() => {
    postMessage('before');
    close();
    postMessage('in the same task');
    setTimeout(() => postMessage('later'));
  });
  const busy = workerOf(() => {
    for (let i = 0; ; i++) if (i % 1e6 === 0) postMessage('busy');
  });
  const heard = [];
  closing.onmessage = ({ data }) => heard.push(data);
  await Promise.all([next(busy), next(closing)]);
  busy.terminate();
  busy.onmessage = () => heard.push('after its end');
  await new Promise((done) => setTimeout(done, 100));
  return heard;
});
