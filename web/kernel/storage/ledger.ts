/**
 * How much each of a guest's databases holds, in a database of its own, since no transaction
 * spans two. An entry is raised before what it counts is committed and lowered afterwards,
 * so a page that crashes leaves it too high, until the next write to that database.
 */
import { Weight } from '../bridge/seam.gen.ts';

export interface Entry {
  name: string;
  bytes: number;
  /** When the database was asked for, and when the transaction that wrote this began. */
  born: number;
  at: number;
}

let latest = 0;

/** The time, and never the same twice. Another tab may be slow to lower an entry, and must not undo what came later. */
export function stamp(): number {
  latest = Math.max(latest + 0.001, Date.now());
  return latest;
}

export const ledgerName = (prefix: string): string => prefix.slice(0, -1);

export const done = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const usage = (entries: Entry[]): number =>
  entries.reduce((total, { bytes }) => total + bytes, Math.max(0, entries.length - Weight.freeDatabases) * Weight.database);

const STORE = 'entries';
const IDLE = 1000;

export class Ledger {
  readonly #name: string;
  #connection: Promise<IDBDatabase> | undefined;
  #idle = 0;
  /** True once the databases are gone for good. */
  ended = false;

  constructor(prefix: string) {
    this.#name = ledgerName(prefix);
  }

  #close = (): void => {
    this.#connection?.then((db) => db.close()).catch(() => {});
    this.#connection = undefined;
  };

  async #open(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.#name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: 'name' });
    return Object.assign(await done(request), { onversionchange: this.#close, onclose: this.#close });
  }

  /** Edits run in the order of their calls. It resolves once this one is committed. */
  async #edit<T>(edit: (entries: Entry[], store: IDBObjectStore) => T): Promise<T> {
    if (this.ended) throw new Error('the guest is disposed');
    clearTimeout(this.#idle);
    this.#idle = setTimeout(this.#close, IDLE);
    this.#connection ??= this.#open();
    const transaction = (await this.#connection).transaction(STORE, 'readwrite', { durability: 'relaxed' });
    const store = transaction.objectStore(STORE);
    const result = edit(await done(store.getAll()), store);
    await new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
    return result;
  }

  usage(): Promise<number> {
    return this.#edit(usage);
  }

  /** Raises an entry, and says whether all of them then keep within a limit. If not, nothing changes. */
  raise(entry: Entry, limit: number): Promise<boolean> {
    return this.#edit(
      (entries, store) => usage([...entries.filter(({ name }) => name !== entry.name), entry]) <= limit && !!store.put(entry),
    );
  }

  /** Gives an entry what a transaction has left. */
  settle(entry: Entry): void {
    this.#edit((entries, store) => {
      if (entries.some(({ name, at }) => name === entry.name && at > entry.at)) return;
      if (entry.bytes > 0) store.put(entry);
      else store.delete(entry.name);
    }).catch(() => {});
  }

  /** Removes the entry of a database whose deletion was asked for at some time. */
  remove(deleted: string, asked: number): void {
    this.#edit((entries, store) => {
      if (entries.some(({ name, born }) => name === deleted && born < asked)) store.delete(deleted);
    }).catch(() => {});
  }
}
