// Cases for connections_test.go: what a guest keeps open, and that it ends with the guest.

const events = (parts, more = '') => `/live/events?${new URLSearchParams(parts.map((part) => ['part', part]))}${more}`;
const staying = events(['data: a\n\n'], '&stay');
const stayOpen = (count) => until(async () => (await (await fetch('/live/open')).json()) === count);

/** What an event source fires until it is closed. It runs as the guest's code. */
const listen = (url) =>
  new Promise((done) => {
    const [source, log] = [new EventSource(url, { withCredentials: true }), []];
    for (const type of ['open', 'message', 'named', 'error']) {
      source.addEventListener(type, (event) => {
        log.push(event instanceof MessageEvent ? [type, event.data, event.lastEventId] : `${type} ${source.readyState}`);
        if (source.readyState === EventSource.CLOSED) done(log);
      });
    }
  });

const loaded = (options, to) => attach({ urlPolicy: allowAll, baseURL: location.href, ...options }, to);

const rules = (given) => createRuntime({ trustDomains: { web: { rules: given } } });
const trusting = await rules({ 'Window.WebSocket': 'allow' });
const trusted = (options) => loaded({ trustDomain: 'web', ...options }, trusting);

export default {
  async 'an event source parses, and reconnects with its last id and no cookies'() {
    const parts = ['\ufeffretry: 5\r', '\n: comment\rdata\r\ndata:  é\n', '\nevent: named\nid: ü\ndata:a', 'b\n\n'];
    const log = await loaded().wait(listen, events([...parts, 'event: lost\n\nid: \0\ndata:\n\nid: 2\ndata: unfinished\n']));
    equal(log, [
      ...['open 1', ['message', '\n é', ''], ['named', 'ab', 'ü'], ['message', '', 'ü'], 'error 0'],
      ...['open 1', ['message', 'ü|text/event-stream|', 'end'], 'error 0', 'error 2'],
    ]);
  },

  async 'it fails for a wrong type or a refused URL, and follows no redirect'() {
    const guest = loaded({ urlPolicy: ['/reply/'] });
    for (const url of [reply('plain', { type: 'text/plain', body: 'data: a\n\n' }), staying])
      equal(await guest.wait(listen, url), ['error 2']);
    equal([guest.rules(), guest.throws('new EventSource("http://[")')], [['url'], 'SyntaxError']);
    equal(await guest.wait(listen, reply('moved', { redirect: '/reply/target' })), ['error 2']);
    equal(await seen('/reply/target'), []);
  },

  async 'it ends when it is closed, and with its guest'() {
    const guest = loaded({ limits: { requests: 2 } });
    const start = (url) => new Promise((done) => ((window.last = new EventSource(url)).onmessage = ({ origin }) => done(origin)));
    equal([await guest.wait(start, staying), await guest.wait(start, staying)], [location.origin, location.origin]);
    equal([await guest.wait(listen, staying), guest.rules()], [['error 2'], ['limit']]);
    guest.run('last.close()');
    await stayOpen(1);
    guest.dispose();
    await stayOpen(0);
  },

  async 'a rule against fetch holds for event sources and beacons'() {
    const guest = loaded({ trustDomain: 'web' }, await rules({ 'Window.fetch': 'deny' }));
    equal(['new EventSource("a")', 'navigator.sendBeacon("a")'].map(guest.throws), ['NotAllowedError', 'NotAllowedError']);
  },

  async 'a beacon passes the policy'() {
    const guest = loaded({ urlPolicy: (url, { method }) => (method === 'POST' && url.endsWith('/beacon') ? url : null) });
    equal(
      guest.call(() => ['beacon', 'other'].map((name) => navigator.sendBeacon(`/reply/${name}`, 'a'))),
      [true, false],
    );
    await until(async () => (await seen('/reply/beacon')).length);
  },

  async 'a body arrives as it is sent, until it is cancelled or its guest ends'() {
    const guest = loaded();
    const read = async (url) => {
      window.reader = (await fetch(url)).body.getReader();
      const { value } = await reader.read();
      return [value instanceof Uint8Array, new TextDecoder().decode(value)];
    };
    equal([await guest.wait(read, staying), await guest.wait(read, staying)], Array(2).fill([true, 'data: a\n\n']));
    await guest.wait(() => reader.cancel());
    await stayOpen(1);
    guest.dispose();
    await stayOpen(0);
  },

  async 'a stream is sent as a body, unless it is aborted'() {
    const send = async (ends) => {
      const pull = (controller) => ends && (controller.enqueue(new TextEncoder().encode('a=1')), controller.close());
      const headers = { 'content-type': 'application/x-www-form-urlencoded' };
      const body = new ReadableStream({ pull }, { highWaterMark: 0 });
      const signal = ends ? undefined : AbortSignal.timeout(20);
      return (await (await fetch('/reply/form', { method: 'POST', headers, body, duplex: 'half', signal })).json()).form;
    };
    const guest = loaded();
    equal([await guest.wait(send, true), await guest.wait(send, false)], [{ a: ['1'] }, 'rejected TimeoutError']);
  },

  async 'tasks count as timers, and tasks and pipes end with their guest'() {
    let calls = 0;
    const guest = attach({ limits: { timers: 2 }, api: { Page: { count: { call: () => void calls++ } } } });
    const post = () => Promise.all([1, 2, 3].map(() => scheduler.postTask(() => 'ran').catch(({ name }) => name)));
    equal([await guest.wait(post), await guest.wait(post)], Array(2).fill(['ran', 'ran', 'QuotaExceededError']));
    guest.call(() => {
      const write = () => (Page.count(), scheduler.postTask(() => {}));
      new ReadableStream({ pull: (controller) => controller.enqueue(1) }).pipeTo(new WritableStream({ write }));
    });
    await until(() => calls > 3);
    guest.dispose();
    const before = calls;
    await sleep(50);
    equal([calls, guest.errors], [before, []]);
  },

  async 'a socket needs a rule'() {
    for (const guest of [loaded(), loaded({ profile: 'app' }), loaded({}, trusting)])
      equal(guest.run('typeof WebSocket'), 'undefined');
    const asking = loaded({ trustDomain: 'web' }, await rules({ 'Window.WebSocket': 'ask' }));
    equal(asking.throws('new WebSocket("/live/socket")'), 'NotAllowedError');
  },

  async 'a socket passes the policy, and carries text and bytes'() {
    const asked = [];
    const guest = trusted({ urlPolicy: (url, { kind }) => asked.push([url, kind]) && url.replace('written', 'socket') });
    const talk = async () => {
      const socket = new WebSocket('/live/written', ['chat']);
      const next = (type) => new Promise((done) => socket.addEventListener(type, done, { once: true }));
      const echo = async (data) => (socket.send(data), (await next('message')).data);
      await next('open');
      const said = [await echo('é'), await (await echo(new Blob(['b']))).text()];
      socket.binaryType = 'arraybuffer';
      const bytes = await echo(new Uint8Array([1, 2]));
      socket.close(1000);
      const closed = await next('close');
      return [socket.url, socket.protocol, said, bytes instanceof ArrayBuffer, bytes.byteLength, closed.code, closed.wasClean];
    };
    const url = `ws://${location.host}/live/written`;
    equal([await guest.wait(talk), asked], [[url, 'chat', ['é', 'b'], true, 2, 1000, true], [[url, 'websocket']]]);
  },

  async 'a list allows a socket only by its own scheme, and the proxy none'() {
    const open = (urlPolicy, url = '/live/socket') => trusted({ urlPolicy }).throws(`new WebSocket('${url}').close()`);
    for (const urlPolicy of [undefined, ['/'], proxyPolicy('/reply/')]) equal(open(urlPolicy), 'SecurityError');
    for (const url of ['a#', 'data:,', 'ws://[']) equal(open(allowAll, url), 'SyntaxError');
    equal(open([`ws://${location.host}/live/`]), 'nothing');
  },

  async 'sockets count as requests, and close with their guest'() {
    const guest = trusted({ limits: { requests: 2 } });
    const open = async () => new Promise((done) => ((window.last = new WebSocket('/live/socket')).onopen = () => done('open')));
    equal([await guest.wait(open), await guest.wait(open)], ['open', 'open']);
    guest.run('last.dispatchEvent(new CloseEvent("close"))');
    equal(await guest.wait(open), 'rejected QuotaExceededError');
    await guest.wait(() => new Promise((done) => (last.close(), (last.onclose = () => done()))));
    equal(await guest.wait(open), 'open');
    await stayOpen(2);
    guest.dispose();
    await stayOpen(0);
  },

  async "a guest's thenables and callbacks get nothing of another realm"() {
    const probe = async () => {
      const given = [];
      const keep = (...values) => void given.push(...values);
      const thenable = { then: (resolve, reject) => (keep(resolve, reject), resolve()) };
      const answer = (...args) => (keep(...args), thenable);
      const stream = new ReadableStream({ start: (controller) => (controller.enqueue(thenable), thenable), cancel: answer });
      const [a, b] = stream.pipeThrough(new TransformStream()).tee();
      const chunk = await a.values().next();
      await b
        .pipeTo(new WritableStream({ write: answer, abort: answer }), { signal: AbortSignal.timeout(20), preventCancel: true })
        .catch(keep);
      await new Blob(['a']).stream().pipeTo(new WritableStream({ write: answer, close: answer }));
      await new ReadableStream({ cancel: answer }).pipeThrough(new TransformStream({ start: (c) => c.terminate() })).cancel();
      await scheduler.postTask(answer);
      return [chunk.value === thenable, given.length > 12, given.every((value) => !value || value instanceof Object)];
    };
    equal(await attach().wait(probe), [true, true, true]);
  },

  async 'the page stays as it is for members that would act on it'() {
    const guest = attach();
    const ask = () =>
      Promise.all(
        [document.body.requestFullscreen(), document.body.requestPointerLock(), screen.orientation.lock('any')].map((asked) =>
          asked.catch(({ name }) => name),
        ),
      );
    equal(await guest.wait(ask), ['TypeError', 'SecurityError', 'NotSupportedError']);
    equal([guest.call(() => [print(), navigator.userActivation.hasBeenActive]), guest.rules()], [[null, false], ['dialog']]);
  },
};
