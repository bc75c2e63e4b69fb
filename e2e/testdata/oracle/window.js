record('URL', () => {
  const url = new URL('b?x=1', 'https://h.example/a/');
  url.searchParams.append('y', 'é');
  return [
    `${url}`,
    [...url.searchParams],
    JSON.stringify(url),
    URL.canParse('x'),
    `${new URLSearchParams({ a: 1 })}`,
    attempt(() => new URL('x')),
  ];
});
record('codecs', () => [
  new TextDecoder().decode(new TextEncoder().encode('é€')),
  btoa('a'),
  atob('YQ=='),
  attempt(() => atob('*')),
]);
record('structuredClone', () => [structuredClone({ a: [new Map([[1, 2]])] }), attempt(() => structuredClone(() => {}))]);
record('crypto', () => ((bytes) => [crypto.getRandomValues(bytes) === bytes, crypto.randomUUID().length])(new Uint8Array(4)));
record('language', () => [
  Date.now() > 1e12,
  new Date(0).toISOString(),
  Math.random() < 1,
  (1234.5).toLocaleString('de'),
  new Intl.NumberFormat('en').format(1e3),
  new Float32Array([0.5])[0],
  performance.now() > 0,
  navigator.userAgent,
]);
record('storage', () => {
  sessionStorage.clear();
  sessionStorage.a = 1;
  sessionStorage.setItem('length', '');
  return [
    sessionStorage.getItem('a'),
    sessionStorage.length,
    sessionStorage.nope,
    sessionStorage.getItem('nope'),
    delete sessionStorage.a,
    sessionStorage.key(0),
    sessionStorage.clear(),
  ];
});
recordLater(
  'timers',
  () =>
    new Promise((done) => {
      const log = [];
      window.timed = log;
      clearTimeout(setTimeout(() => log.push('cleared')));
      setTimeout(
        function (a) {
          log.push(a === log, this === window);
        },
        0,
        log,
      );
      setTimeout('timed.push("text")');
      queueMicrotask(() => log.push('microtask'));
      const id = setInterval(
        () => log.push('tick') > 5 && (clearInterval(id), requestAnimationFrame((time) => done([log, typeof time]))),
        5,
      );
    }),
);
recordLater(
  'messages',
  () =>
    new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (e) => {
        addEventListener('message', (f) => done([e.data, e.data === e.data, f.data, f.source === window]));
        postMessage([2], '*');
      };
      port2.postMessage({ a: 1 });
    }),
);
recordLater('Blob', async () => {
  const file = new File(['a', new Blob([new Uint8Array([98])])], 'n', { type: 'text/plain' });
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise((done) => (reader.onload = done));
  return [
    await file.text(),
    file.name,
    (await file.arrayBuffer()) instanceof ArrayBuffer,
    reader.result,
    await (await fetch(URL.createObjectURL(file))).text(),
  ];
});
recordLater('fetch', async () => {
  const response = await fetch('../reply/a', { method: 'POST', headers: { 'X-Test': 'h' }, body: new URLSearchParams('a=1') });
  const json = await response.json();
  return [
    response.ok,
    response.url,
    json.form,
    json.header,
    json instanceof Object,
    [...new Headers({ a: 'b' })],
    (await fetch('nope')).status,
    new Request('x').url,
  ];
});
recordLater('abort', () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  return fetch('../reply/slow?delay=2s', { signal: controller.signal });
});
for (const [type, url, act] of [
  ['json', '../reply/x?body=[1]'],
  ['', '../reply/x?type=text/x&body=%C3%A9'],
  ['', '../reply/x?delay=2s', 'abort'],
  ['', '../reply/y?delay=2s', 'timeout'],
]) {
  recordLater(
    `XMLHttpRequest ${url} ${act}`,
    () =>
      new Promise((done) => {
        const xhr = new XMLHttpRequest();
        const log = [];
        for (const name of ['readystatechange', 'loadstart', 'load', 'error', 'abort', 'timeout'])
          xhr.addEventListener(name, () => log.push(name + xhr.readyState));
        xhr.onloadend = () => done([log, xhr.status, xhr.response, xhr.getResponseHeader('content-type') || null]);
        xhr.open('get', url);
        Object.assign(xhr, { responseType: type, timeout: act === 'timeout' ? 20 : 0 }).send();
        if (act === 'abort') xhr.abort();
      }),
  );
}
recordLater('history', async () => {
  const next = (type) => new Promise((done) => addEventListener(type, done, { once: true }));
  location.hash = 'a';
  const changed = await next('hashchange');
  history.pushState({ n: 1 }, '', '?q#b');
  history.pushState(null, '', 'other');
  history.back();
  const popped = await next('popstate');
  return [
    changed.newURL,
    popped.state,
    history.state,
    location.search,
    `${location}`,
    document.URL,
    attempt(() => history.pushState(0, '', 'https://else.example/')),
  ];
});
