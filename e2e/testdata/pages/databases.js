// Helpers for an app that uses IndexedDB.
window.done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

window.ended = (transaction) =>
  new Promise((resolve) => {
    transaction.oncomplete = () => resolve('complete');
    transaction.onabort = () => resolve(transaction.error ? transaction.error.name : 'abort');
  });

/** Opens a database with one store. */
window.connect = (name, upgrade = (db) => db.createObjectStore('s'), version = undefined) => {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => upgrade(request.result, request.transaction);
  return done(request);
};

/** Does something to that store, and tells how the transaction ended. */
window.change = async (name, edit, upgrade) => {
  const db = await connect(name, upgrade);
  const transaction = db.transaction('s', 'readwrite');
  edit(transaction.objectStore('s'));
  db.close();
  return ended(transaction);
};

window.save = (name, key, value) => change(name, (store) => store.put(value, key));

window.keys = async (name) => {
  const db = await connect(name);
  const request = db.transaction('s').objectStore('s').getAllKeys();
  db.close();
  return done(request);
};

window.text = (length) => 'a'.repeat(length);
window.used = async () => (await navigator.storage.estimate()).usage;
window.listed = async () => (await indexedDB.databases()).map(({ name }) => name);
