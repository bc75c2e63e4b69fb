// IndexedDB and BroadcastChannel: whose they are, how much they hold, and when they end.
const helpers = await (await fetch('/testdata/pages/databases.js')).text();
const FULL = 'QuotaExceededError';
let serial = 0;

function app(options = {}, to) {
  const guest = attach({ profile: 'app', id: `app ${serial++}`, limits: { indexedDB: 100_000 }, ...options }, to);
  guest.run(helpers);
  return guest;
}

const realNames = async () => (await indexedDB.databases()).map(({ name }) => name);
const transient = async () => (await realNames()).filter((name) => name.startsWith('domita:idb:1:~'));
const opened = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));

export default {
  async 'a gadget has neither, and a rule can deny them to an app'() {
    const rules = { 'Window.indexedDB': 'deny', 'Window.BroadcastChannel': 'deny' };
    const strict = await createRuntime({ trustDomains: { none: { rules } } });
    const has = () => ['indexedDB' in window, 'IDBKeyRange' in window, 'storage' in navigator, 'BroadcastChannel' in window];
    equal(attach({ profile: 'gadget' }).call(has), [false, false, false, false]);
    equal(app({ trustDomain: 'none' }, strict).call(has), [false, false, false, false]);
    equal(app().call(has), [true, true, true, true]);
    strict.dispose();
  },

  async "databases are an id's own, whatever ids and names hold"() {
    const own = await opened(indexedDB.open('shared', 7));
    const ids = ['a', 'a:', 'a":"', 'a"', '~', '\ud800', '\ud801', undefined, undefined];
    const names = ['shared', ':shared', '"shared'];
    for (const [i, id] of ids.entries()) {
      const guest = app({ id });
      equal(await guest.wait(() => listed()), []);
      equal(await guest.wait(async (name, i) => [await save(name, i, 1), await keys(name)], names[i % 3], i), ['complete', [i]]);
    }
    equal(await app({ id: 'a:' }).wait(async () => [await listed(), await keys(':shared')]), [[':shared'], [1]]);
    equal([own.version, own.objectStoreNames.length], [7, 0]);
    own.close();
  },

  async 'the limit holds across databases and runtimes, and deleting frees room'() {
    const guest = app();
    const fill = async () => [
      await save('a', 1, text(40e3)),
      await save('b', 1, new Blob([text(40e3)])),
      await save('c', 1, text(40e3)),
    ];
    equal(await guest.wait(fill), ['complete', 'complete', FULL]);
    match(guest.violations[0].message, /limit of 100000 bytes in IndexedDB is reached \(limits.indexedDB\)/);
    guest.dispose();
    const later = await createRuntime();
    const again = app({ id: guest.id }, later);
    equal(await again.wait(async () => [await save('c', 1, text(40e3)), await keys('c')]), [FULL, []]);
    equal(await again.wait(async () => [await save('a', 1, text(41e3)), await save('a', 2, text(41e3))]), ['complete', FULL]);
    equal(await again.wait(async () => [await change('a', (s) => s.delete(1)), await save('c', 1, text(40e3))]), [
      'complete',
      'complete',
    ]);
    equal(await again.wait(() => done(indexedDB.deleteDatabase('b')).then(() => save('a', 1, text(50e3)))), 'complete');
    later.dispose();
  },

  async 'transactions at once share the limit, whatever their listeners do'() {
    const first = app();
    const fill = (name) =>
      change(name, (store) => {
        for (const type of ['success', 'error'])
          store.transaction.db.addEventListener(type, (e) => e.stopImmediatePropagation(), true);
        store.put(text(60e3), 1);
        store.transaction.commit();
      });
    const results = await Promise.all(
      [first, app({ id: first.id }), app({ id: first.id })].map((each, i) => each.wait(fill, `${i}`)),
    );
    equal(results.sort(), [FULL, FULL, 'complete']);
  },

  async 'the request that passes the limit fails too, and nothing of its transaction stays'() {
    const results = await app().wait(async () => {
      let failure;
      const how = await change('a', (store) => {
        store.put(1, 1);
        store.add(text(200e3), 2).onerror = (event) => {
          failure = event.target.error;
          event.preventDefault();
        };
      });
      return [how, failure.name, failure instanceof DOMException, await keys('a')];
    });
    equal(results, [FULL, FULL, true, []]);
  },

  async 'all that a record can carry counts'() {
    const results = await app().wait(async () => {
      const [big, bytes] = [text(200e3), new Uint8Array(200e3)];
      const secret = await crypto.subtle.importKey('raw', bytes, 'HKDF', false, ['deriveBits']);
      const signing = await crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
      const values = [
        { [big]: 1 },
        bytes.subarray(0, 1),
        new File([], big),
        [1, 2].map(() => new Blob([], { type: text(60e3) })),
        [1n << 800000n, 1n << 800000n],
        Object(big),
      ];
      values.push(new Error('', { cause: big }), new DOMException(big), new RegExp(big), new Map([[big, 1]]), new Set([big]));
      values.push(
        new ImageData(300, 300),
        await createImageBitmap(new ImageData(300, 300)),
        secret,
        signing,
        Array(20e3).fill(0),
      );
      const results = [];
      for (const value of values) results.push(await save('a', 1, value).catch(({ name }) => `rejected ${name}`));
      return [
        ...results,
        await save('a', Array(100).fill(bytes.slice(0, 2000)), 1),
        await connect(big).catch((error) => error.name),
      ];
    });
    // Firefox stores no ImageBitmap.
    equal(results, [...Array(12).fill(FULL), inFirefox ? 'rejected DataCloneError' : FULL, ...Array(5).fill(FULL)]);
  },

  async 'indexes count, whenever they are made'() {
    const results = await app().wait(async () => {
      const indexed = (count, path, options) => (store) => {
        for (let i = 0; i < count; i++) store.createIndex(`${i}`, path, options);
      };
      const attempt = (name, make, value, key) =>
        change(
          name,
          (store) => store.put(value, key),
          (db) => make(db.createObjectStore('s')),
        );
      await save('late', 1, { a: text(5e3) });
      return [
        await attempt('many', indexed(20, 'a'), { a: text(5e3) }, 1),
        await attempt('compound', indexed(1, Array(20).fill('a')), { a: text(5e3) }, 1),
        await attempt('entries', indexed(1, '', { multiEntry: true }), [...Array(100).keys()], text(1000)),
        await connect('late', (_, upgrade) => indexed(20, 'a')(upgrade.objectStore('s')), 2).catch((error) => error.name),
        await attempt('few', indexed(2, 'a'), { a: text(5e3) }, 1),
      ];
    });
    equal(results, [FULL, FULL, FULL, FULL, 'complete']);
  },

  async 'every way of removing gives back just what was taken'() {
    const results = await app().wait(async () => {
      const make = (db) =>
        db.createObjectStore('s', { keyPath: 'in.id', autoIncrement: true }).createIndex('i', 'in', { multiEntry: true });
      const value = () => ({
        text: 'é😀',
        error: new Error('a'),
        file: new File(['a'], 'b'),
        at: new Date(),
        list: Object.assign([1], { 9: 2n }),
        bytes: new Int16Array(9),
      });
      const fill = (store) => {
        store.add(value());
        store.put({ ...value(), in: { id: [new Uint8Array(3), 'a'] } });
        store.put({ in: { id: 'twice' }, text: text(999) });
        store.put({ in: { id: 'twice' } });
        store.add({ in: { id: 'twice' } }).onerror = (event) => event.preventDefault();
      };
      const eachCursor = (act) => (store) => {
        store.openCursor().onsuccess = ({ target: { result } }) => result && [act(result), result.continue()];
      };
      const replace = (cursor) => [cursor.update({ ...cursor.value, more: text(99) }), cursor.delete(), cursor.delete()];
      await change('a', () => {}, make);
      const [empty, left] = [await used(), []];
      for (const remove of [(store) => store.clear(), (store) => store.delete(IDBKeyRange.lowerBound(0)), eachCursor(replace)]) {
        await change('a', fill);
        left.push((await used()) > empty + 1000, await change('a', remove), (await used()) - empty);
      }
      await change('a', (store) => [fill(store), (store.count().onsuccess = () => store.transaction.abort())]);
      left.push((await used()) - empty);
      await change('a', fill);
      const remake = (db, upgrade) => {
        const store = upgrade.objectStore('s');
        store.createIndex('t', ['text', 'in.id']).name = 'renamed';
        store.createIndex('u', 'in.id');
        store.deleteIndex('renamed');
        store.name = 'gone';
        db.deleteObjectStore('gone');
        make(db);
      };
      (await connect('a', remake, 2)).close();
      left.push((await used()) - empty);
      await done(indexedDB.deleteDatabase('a'));
      return [...left, await used()];
    });
    equal(results, [true, 'complete', 0, true, 'complete', 0, true, 'complete', 0, 0, 0, 0]);
  },

  async 'connections end with the page, and half a transaction or upgrade is undone'() {
    const guest = app();
    await guest.wait(async () => {
      const spin = (store) => (store.put(1, 1).onsuccess = () => spin(store));
      spin((await connect('a')).transaction('s', 'readwrite').objectStore('s'));
    });
    guest.run(`connect('a', () => {}, 2); connect('b')`);
    guest.dispose();
    const next = app({ id: guest.id });
    equal(await next.wait(async () => [await keys('a'), await indexedDB.databases()]), [[], [{ name: 'a', version: 1 }]]);
    equal(await next.wait(() => done(indexedDB.deleteDatabase('a')).then(() => 'deleted')), 'deleted');
  },

  async 'with no id, databases outlast a page but not the guest, nor a runtime that was torn down'() {
    await until(async () => (await transient()).length === 0);
    const guest = app({ id: undefined });
    await guest.wait(() => save('a', 1, 1));
    for (const html of ['one', 'two']) await guest.loadHTML(html);
    guest.run(helpers);
    const mine = await transient();
    const frames = new Set(document.querySelectorAll('iframe'));
    const crashing = await createRuntime();
    await app({ id: undefined }, crashing).wait(() => save('a', 1, 1));
    equal((await transient()).length, 2 * mine.length);
    [...document.querySelectorAll('iframe')].find((frame) => !frames.has(frame)).remove();
    await until(async () => (await navigator.locks.query()).held.length === 1);
    const next = await createRuntime();
    await until(async () => `${await transient()}` === `${mine}`);
    equal(await guest.wait(() => keys('a')), [1]);
    await app({ id: undefined }, next).wait(() => save('a', 1, 1));
    next.dispose();
    guest.dispose();
    await until(async () => (await transient()).length === 0);
  },

  async 'clearStorage removes all that an id has stored, attached or not, and no more'() {
    const store = async () => {
      localStorage.a = sessionStorage.a = 1;
      Object.assign(document, { cookie: 'a=1' });
      await save('a', 1, text(90e3));
      window.held = await connect('held');
      held.onclose = () => (window.cut = true);
    };
    const stored = async () => [localStorage.length, sessionStorage.length, document.cookie, await listed()];
    const [guest, other] = [app({ id: 'clear' }), app({ id: 'clear:' })];
    await guest.wait(store);
    await other.wait(store);
    await runtime.clearStorage('clear');
    equal([await guest.wait(stored), guest.run('cut')], [[0, 0, '', []], true]);
    equal(await other.wait(stored), [1, 1, 'a=1', ['a', 'held']]);
    equal(await guest.wait(() => save('b', 1, text(90e3))), 'complete');
    guest.dispose();
    await runtime.clearStorage('clear');
    equal(
      [...(await realNames()), ...Object.keys(localStorage)].filter((name) => name.includes('"clear"')),
      [],
    );
    match((await failure(() => runtime.clearStorage())).message, /needs a guest's id/);
  },

  async 'a channel joins the guests of one id, and nobody else'() {
    const elsewhere = await createRuntime();
    const listen = `var got = [], channel = new BroadcastChannel('a'); channel.onmessage = (e) => got.push(e.data + ' ' + e.origin)`;
    const guests = [app({ id: 'x' }), app({ id: 'x', baseURL: 'https://x.example/' }, elsewhere), app({ id: 'y' })];
    guests.push(app({ id: undefined }), app({ id: undefined }));
    const [own, heard] = [new BroadcastChannel('a'), []];
    own.onmessage = ({ data }) => heard.push(data);
    for (const guest of guests) guest.run(listen);
    own.postMessage('container');
    for (const [i, guest] of [...guests.entries()].reverse()) guest.run(`channel.postMessage(${i})`);
    await until(() => guests[1].run('got.length'));
    equal([heard, ...guests.map((guest) => guest.call(() => got))], [[], [`1 ${origin}`], ['0 https://x.example'], [], [], []]);
    own.close();
    elsewhere.dispose();
  },
};
