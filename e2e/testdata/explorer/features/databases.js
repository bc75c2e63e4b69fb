import { extend } from '../extend.js';
import { keep } from '../objects.js';
import { below, pick } from '../random.js';

/** Keeps all that an open database leads to. */
function gather() {
  if (!window.indexedDB) return;
  keep(navigator.storage);
  const request = keep(keep(indexedDB).open('gathered'));
  request.onupgradeneeded = (event) => {
    keep(event);
    const store = request.result.createObjectStore('a');
    store.createIndex('a', '');
    store.put(1, 1);
  };
  request.onsuccess = () => {
    const store = keep(keep(keep(request.result).transaction('a', 'readwrite')).objectStore('a'));
    keep(store.indexNames);
    const reads = [keep(store.index('a')).openCursor(), store.openKeyCursor(), store.getAllRecords?.()];
    for (const read of reads) keep(read)?.addEventListener('success', () => keep(read.result));
  };
}

extend({
  recipes: { IDBKeyRange: () => IDBKeyRange.bound(0, 1 + below(3)), IDBFactory: () => indexedDB },
  calls: [
    [/IDBDatabase\.transaction/, () => ['a', pick(['readonly', 'readwrite'])]],
    [/IDBTransaction\.objectStore|IDBObjectStore\.index/, () => ['a']],
    [/IDBObjectStore\.(put|add)/, () => [new Blob(['a']), below(9)]],
  ],
  gather,
});
