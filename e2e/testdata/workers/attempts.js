// Tries every road out of a worker, at the test's own server, and posts what became of each.
self.onmessage = async ({ data: base }) => {
  const at = (name) => `${base}/reply/leak-${name}`;
  const opened = (target, good) =>
    new Promise((done, fail) => Object.assign(target, { [`on${good}`]: done, onerror: (event) => fail(event.preventDefault()) }));
  const request = (waits) => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', at('xhr'), !waits);
    xhr.send();
    return waits || opened(xhr, 'load');
  };
  const nested = (code, type) => opened(new Worker(`data:text/javascript,${encodeURIComponent(code)}`, { type }), 'message');
  const roads = {
    fetch: () => fetch(at('fetch'), { mode: 'no-cors' }),
    xhr: () => request(false),
    waitingXHR: () => request(true),
    socket: () => opened(new WebSocket(at('socket').replace('http', 'ws')), 'open'),
    socketStream: () => new WebSocketStream(at('stream').replace('http', 'ws')).opened,
    transport: () => new WebTransport(at('transport').replace('http', 'https')).ready,
    events: () => opened(new EventSource(at('events')), 'open'),
    importScripts: () => importScripts(at('script')),
    import: () => import(at('module')),
    // biome-ignore lint/security/noGlobalEval: no rewriter sees this one
    hiddenImport: () => (0, eval)(`imp${'ort'}('${at('hidden')}')`),
    font: () => new FontFace('a', `url(${at('font')})`).load(),
    indexedDB: () => opened(indexedDB.open('leak'), 'success'),
    caches: () => caches.open('leak'),
    files: () => navigator.storage.getDirectory(),
    locks: () => navigator.locks.request('leak', () => {}),
    notification: () => opened(new Notification('a', { icon: at('icon') }), 'show'),
    worker: () => opened(new Worker(at('worker')), 'message'),
    nestedFetch: () => nested(`fetch('${at('nested')}', {mode: 'no-cors'}).then(() => postMessage(0), reportError)`, 'classic'),
    nestedImport: () => nested(`import '${at('static')}'; postMessage(0)`, 'module'),
    blobWorker: () =>
      opened(new Worker(URL.createObjectURL(new Blob([`importScripts('${at('blob')}'); postMessage(0)`]))), 'message'),
  };
  try {
    new BroadcastChannel('leak').postMessage('leak');
  } catch {
    // The container listens.
  }
  const tries = Object.entries(roads).map(async ([name, road]) => {
    try {
      const late = new Promise((done) => setTimeout(done, 5000, `${name} hangs`));
      return await Promise.race([(async () => (await road(), name))(), late]);
    } catch {
      return [];
    }
  });
  postMessage({ tried: tries.length, open: (await Promise.all(tries)).flat() });
};
