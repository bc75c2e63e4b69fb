// IndexedDB, which only an app has.
var serial = 0;
var done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
var ended = (transaction) =>
  new Promise((resolve) => {
    transaction.addEventListener('complete', () => resolve('complete'));
    transaction.addEventListener('abort', () => resolve(`abort ${transaction.error?.name}`));
  });
var tick = () => new Promise((resolve) => setTimeout(resolve));

function opening(name, version, upgrade) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = (event) => upgrade(request.result, request.transaction, event);
  return done(request);
}

function people(db) {
  const store = db.createObjectStore('people', { keyPath: 'id', autoIncrement: true });
  store.createIndex('name', 'name', { unique: true });
  store.createIndex('tags', 'tags', { multiEntry: true });
  for (const name of ['c', 'a', 'b']) store.add({ name, tags: [name, 'all'] });
  db.createObjectStore('plain');
}

/** Records what a task does with a new database. */
function withDatabase(name, task, upgrade = people) {
  recordLater(name, async () => {
    const real = `oracle ${serial++}`;
    const db = await opening(real, 1, upgrade);
    try {
      return await task(db, real);
    } finally {
      db.close();
      await done(indexedDB.deleteDatabase(real));
    }
  });
}

var writing = (db, name = 'plain') => db.transaction(name, 'readwrite').objectStore(name);
addEventListener('error', (event) => event.preventDefault());

for (const version of [0, -1, NaN, 2 ** 53, null, 'a']) record(`version ${version}`, () => indexedDB.open('a', version));
record('no name', () => indexedDB.open());
record('cmp', () => [
  indexedDB.cmp(1, 'a'),
  indexedDB.cmp([[]], [new Date(0)]),
  indexedDB.cmp(new Uint8Array(1), new ArrayBuffer(1)),
]);
for (const key of [null, {}, NaN, [undefined], new Proxy([], {})]) record('not a key', () => IDBKeyRange.only(key));
record('ranges', () => {
  const range = IDBKeyRange.bound([new Date(1)], [new Uint8Array(2)], true);
  const kinds = [range.lower[0] instanceof Date, range.upper[0] instanceof ArrayBuffer, range.lower instanceof Array];
  return [kinds, range.lowerOpen, range.upperOpen, range.includes(['a']), IDBKeyRange.lowerBound(1).upper];
});
record('an empty range', () => IDBKeyRange.bound(2, 1));
record('an event', () => ((event) => [event.oldVersion, event.newVersion, event.cancelable])(new IDBVersionChangeEvent('a')));

withDatabase('names', (db, name) => {
  const transaction = db.transaction(db.objectStoreNames, 'readwrite', { durability: 'strict' });
  const store = transaction.objectStore('people');
  const names = transaction.objectStoreNames;
  return [
    [db.name === name, db.version, db.objectStoreNames, names instanceof DOMStringList, names.item(2), names[2]],
    [names.contains('plain'), names.contains('total'), transaction.mode, transaction.durability, transaction.db === db],
    [store.name, store.indexNames, store.keyPath, store.index('name').name, store === transaction.objectStore('people')],
    ['total', ':people', ''].map((each) => [attempt(() => transaction.objectStore(each)), attempt(() => db.transaction(each))]),
    [attempt(() => db.transaction([], 'readwrite')), attempt(() => db.transaction('plain', 'versionchange'))],
    [attempt(() => db.createObjectStore('a')), attempt(() => db.deleteObjectStore('plain')), attempt(() => (store.name = 'a'))],
  ];
});

recordLater('odd names', async () => {
  const names = ['', ':', '"', '\0', '\ud800', '\ud801', 'total'];
  const found = [];
  for (const name of names) {
    const db = await opening(name, 3, (db) => names.map((each) => db.createObjectStore(each)));
    const listed = (await indexedDB.databases()).filter((each) => each.name === name);
    found.push([db.name, db.objectStoreNames, listed]);
    db.close();
    await done(indexedDB.deleteDatabase(name));
  }
  return found;
});

withDatabase('values', async (db) => {
  const value = { blob: new Blob(['text']), map: new Map([[1, new Set([2n])]]), bytes: new Uint8Array([1, 2]), at: new Date(5) };
  Object.assign(value, {
    self: value,
    error: new RangeError('a'),
    pattern: /a/g,
    image: new ImageData(1, 1),
    boxed: Object('a'),
  });
  await done(writing(db).put(value, [1, 'a']));
  const request = writing(db).get([1, 'a']);
  const early = [attempt(() => request.result), attempt(() => request.error), request.readyState];
  const got = await done(request);
  const kinds = [got.constructor === Object, got.map instanceof Map, got.at instanceof Date, got.error instanceof RangeError];
  return [early, kinds, got === request.result, got.self === got, got.map, got.bytes, await got.blob.text(), `${got.pattern}`];
});

withDatabase('errors of writes, in order', async (db) => {
  const [plain, inline] = [writing(db), writing(db, 'people')];
  const reading = db.transaction('plain').objectStore('plain');
  const tries = (store) =>
    [[1], [1, {}], [() => {}, 1], [document.body, 1], [{ id: {} }], [{}, 1], [1, IDBKeyRange.only(1)]]
      .map((args) => attempt(() => void store.put(...args)))
      .concat([null, {}, undefined].map((key) => attempt(() => void store.delete(key))))
      .concat(attempt(() => void store.clear()));
  const active = [plain, inline, reading].map(tries);
  await ended(reading.transaction);
  return [active, tries(plain), tries(reading)];
});

withDatabase('a value is read once, with its transaction inactive', async (db) => {
  const store = writing(db, 'people');
  const log = [];
  const value = {
    get name() {
      return log.push(attempt(() => store.get(1)));
    },
  };
  return [await done(store.put(value)), log, await done(store.get(4))];
});

withDatabase('reads', async (db) => {
  const store = db.transaction('people').objectStore('people');
  const requests = [store, store.index('name'), store.index('tags')].flatMap((source) => [
    ...[source.get(2), source.getKey(IDBKeyRange.lowerBound('b')), source.count(), source.count('all')],
    ...[source.getAll(null, 2), source.getAllKeys(IDBKeyRange.lowerBound(2)), source.getAll(new Date(0)), source.getAll([])],
    source.getAllKeys({ query: IDBKeyRange.lowerBound(2), direction: 'prev', count: 2 }),
  ]);
  const records = await done(store.getAllRecords({ query: IDBKeyRange.upperBound(2), direction: 'prev' }));
  const parts = records.map((each) => [each.key, each.primaryKey, each.value, each.value === each.value]);
  return [requests.map((request) => JSON.stringify(request.result)), parts, requests[0].source === store];
});

withDatabase('cursors', async (db) => {
  const store = writing(db, 'people');
  const request = store.index('tags').openCursor(IDBKeyRange.lowerBound('all'), 'next');
  const log = [];
  request.onsuccess = () => {
    const cursor = request.result;
    if (!cursor) return;
    log.push(
      [cursor.key, cursor.primaryKey, cursor.value.name, cursor.value === cursor.value, cursor.request === request].join(),
    );
    if (cursor.key === 'b') cursor.delete();
    else cursor.update({ ...cursor.value, seen: true });
    log.push(attempt(() => cursor.update({ id: 99 })));
    if (log.length === 2) cursor.continuePrimaryKey('all', 3);
    else cursor.advance(1);
    log.push(...[() => cursor.continue(), () => cursor.update(() => {}), () => cursor.delete()].map(attempt));
  };
  return [await ended(store.transaction), log, JSON.stringify(await done(writing(db, 'people').getAll()))];
});

for (const ending of ['nothing', 'preventDefault', 'throw on success', 'throw on error', 'commit', 'commit and throw', 'abort']) {
  withDatabase(`events, with ${ending}`, async (db) => {
    const store = writing(db);
    const { transaction } = store;
    const requests = [store.add('a', 1), store.add('b', ending === 'commit and throw' ? 3 : 1), store.put('c', 2)];
    const log = [];
    for (const [name, target] of Object.entries({ db, transaction, ...requests })) {
      for (const type of ['success', 'error', 'abort', 'complete']) {
        for (const capture of [true, false]) {
          const note = (event) =>
            log.push(`${name} ${type} ${event.eventPhase} ${requests.indexOf(event.target)} ${event.isTrusted}`);
          target.addEventListener(type, note, capture);
        }
      }
    }
    requests[0].onsuccess = () => {
      if (ending.includes('throw') && ending !== 'throw on error') throw new Error('a');
      if (ending === 'abort') transaction.abort();
    };
    requests[0].addEventListener('success', () => log.push(attempt(() => store.count().readyState)));
    requests[1].onerror = (event) => {
      if (ending !== 'nothing') event.preventDefault();
      if (ending === 'throw on error') throw new Error('b');
    };
    if (ending.startsWith('commit')) {
      transaction.commit();
      log.push(
        ...[() => store.get(1), () => store.put(1, 1), () => transaction.abort(), () => transaction.commit()].map(attempt),
      );
    }
    const result = await ended(transaction);
    const errors = requests.map(({ error }) => error && [error.name, error instanceof DOMException]);
    // How far the browser gets after a commit is a matter of timing, and Chromium then forgets the error.
    const details = ending === 'commit' ? [result.slice(0, 5), log.slice(0, 4)] : [result, log.join(), errors];
    return [await done(writing(db).getAll()), details];
  });
}

withDatabase('a transaction is active through microtasks, and no longer', async (db) => {
  const store = writing(db);
  for (let i = 0; i < 3; i++) await await done(store.put(i, i));
  const outcome = ended(store.transaction);
  await tick();
  return [
    attempt(() => store.put(9, 9)),
    attempt(() => store.transaction.commit()),
    await outcome,
    await done(writing(db).count()),
  ];
});

withDatabase('upgrades', async (db, name) => {
  const log = [];
  db.onversionchange = (event) => log.push(['versionchange', event.oldVersion, event.newVersion]);
  const request = indexedDB.open(name, 2);
  request.onblocked = (event) => log.push(['blocked', event.oldVersion, event.newVersion]) && db.close();
  request.onupgradeneeded = (event) => {
    const store = request.transaction.objectStore('people');
    store.name = 'folk';
    store.index('name').name = 'called';
    store.deleteIndex('tags');
    store.createIndex('both', ['name', 'id']);
    request.result.deleteObjectStore('plain');
    const tries = [() => request.result.deleteObjectStore('total'), () => request.result.createObjectStore('folk')];
    log.push([event.oldVersion, store.name, store.indexNames, request.transaction.objectStoreNames, tries.map(attempt)]);
  };
  const next = await done(request);
  log.push(await done(next.transaction('folk').objectStore('folk').index('both').getAllKeys()), request.transaction);
  next.close();
  return [log, attempt(() => next.transaction('folk')), await opening(name, 1).catch((error) => error.name)];
});

for (const [how, spoil] of Object.entries({
  abort: (transaction) => transaction.abort(),
  'an exception': () => null.a,
  'a unique index': (transaction) => transaction.objectStore('people').createIndex('once', 'tags.length', { unique: true }),
})) {
  withDatabase(`an upgrade that ends by ${how}`, async (db, name) => {
    db.close();
    let outcome, upgraded;
    const failure = await opening(name, 2, (next, transaction) => {
      [outcome, upgraded] = [ended(transaction), next];
      next.deleteObjectStore('plain');
      next.createObjectStore('new');
      spoil(transaction);
    }).catch((error) => error.name);
    return [failure, await outcome, upgraded.version, upgraded.objectStoreNames];
  });
}
