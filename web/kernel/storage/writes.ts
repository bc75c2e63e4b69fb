/** The members that change what a database holds. Each has the transaction's account count the change. */
import { type Foreign, invoke, isObject } from '../bridge/real.ts';
import type { Guest } from '../guests/guest.ts';
import { serialize } from '../wrappers/clone.ts';
import { Tame } from '../wrappers/slot.ts';
import type { Account } from './account.ts';
import { entriesWeight, indexesOf, injectKey, keyAt, nameWeight, recordWeight, shapesWeight } from './weight.ts';

export type Source = IDBObjectStore | IDBIndex | IDBCursor;

export function storeOf(source: Source): IDBObjectStore {
  if (source instanceof IDBCursor) return storeOf(source.source);
  return source instanceof IDBIndex ? source.objectStore : source;
}

/** A range is real to the browser. Any other value is the guest's, which the browser reads as a key. */
export function realQuery(query: unknown): unknown {
  const real = Tame.slot(query)?.real;
  return real instanceof IDBKeyRange ? real : query;
}

/** Runs a write. If that throws, the browser's complaint about the state of things comes before any other. */
function inOrder<T>(target: IDBObjectStore | IDBCursor, write: () => T): T {
  try {
    return write();
  } catch (error) {
    try {
      invoke(target, target instanceof IDBCursor ? 'update' : 'put', [Symbol()]);
    } catch (state) {
      if (!/^Data(Clone)?Error$/.test((state as Error).name)) throw state;
    }
    throw error;
  }
}

function cloneOf(guest: Guest, account: Account, value: unknown): unknown {
  account.requireActive();
  account.cloning = true;
  try {
    return serialize(guest, value);
  } finally {
    account.cloning = false;
  }
}

function rangeOf(key: unknown): IDBKeyRange | undefined {
  try {
    return key === undefined ? key : IDBKeyRange.only(key);
  } catch {
    return undefined;
  }
}

/** Serves put, add and a cursor's update. */
export const put = (
  guest: Guest,
  account: Account,
  target: IDBObjectStore | IDBCursor,
  member: string,
  args: unknown[],
): IDBRequest =>
  inOrder(target, () => {
    const store = storeOf(target);
    const { keyPath, autoIncrement } = store;
    // The guest's key is read once.
    const given = args[1] === undefined ? undefined : IDBKeyRange.only(args[1]).lower;
    const clone = cloneOf(guest, account, args[0]);
    const key = target instanceof IDBCursor ? target.primaryKey : keyPath === null ? given : keyAt(clone, keyPath);
    const range = rangeOf(key);
    const injects = autoIncrement && (keyPath as string | null);
    // Chromium puts the key in each time that it reads such a record, which must then weigh what it did.
    if (injects && range && isObject(key)) injectKey(clone, injects, range.lower);
    const indexes = indexesOf(store);
    let [bytes, replaced] = [0, 0];
    const check = (old = 0): void => {
      replaced = old;
      account.require(bytes - old);
    };
    if (range && member !== 'add') account.scan(store, range, indexes, recordWeight, check);
    else account.inTurn(() => check());
    const request = invoke(target, member, given === undefined ? [clone] : [clone, given]) as IDBRequest;
    // Should the weighing fail, the record does not fit.
    bytes = Infinity;
    account.after(request, (stored: Foreign) => account.add(bytes - (range?.includes(stored) ? replaced : 0)));
    if (injects && key === undefined) injectKey(clone, injects, 0);
    bytes = recordWeight(clone, key ?? 0, indexes);
    return request;
  });

/** Serves clear, and the delete of a store or a cursor. */
export const remove = (account: Account, target: IDBObjectStore | IDBCursor, member: string, args: unknown[]): IDBRequest =>
  inOrder(target, () => {
    const store = storeOf(target);
    const query = target instanceof IDBCursor ? target.primaryKey : realQuery(args[0]);
    const range = member === 'clear' ? null : query instanceof IDBKeyRange ? query : IDBKeyRange.only(query);
    account.requireActive();
    let freed = 0;
    account.scan(store, range, indexesOf(store), recordWeight, (bytes) => {
      freed = bytes;
    });
    return account.after(invoke(target, member, [range]) as IDBRequest, () => account.add(-freed));
  });

export function createStore(account: Account | undefined, db: IDBDatabase, name: string, options: Foreign): IDBObjectStore {
  const store = db.createObjectStore(name, options);
  const bytes = shapesWeight([store]);
  account?.inTurn(() => account.add(bytes));
  return store;
}

export function deleteStore(
  account: Account | undefined,
  upgrade: IDBTransaction | undefined,
  db: IDBDatabase,
  name: string,
): void {
  let [shapes, deleted] = [0, false];
  try {
    const store = (upgrade as IDBTransaction).objectStore(name);
    const indexes = indexesOf(store);
    shapes = shapesWeight([store, ...indexes]);
    account?.scan(store, null, indexes, recordWeight, (bytes) => deleted && account.add(-bytes - shapes));
  } catch {
    // The browser says why, below.
  }
  db.deleteObjectStore(name);
  deleted = true;
}

/** Serves createIndex and deleteIndex. */
export function changeIndex(account: Account, store: IDBObjectStore, member: string, args: unknown[]): unknown {
  let index: IDBIndex | undefined;
  try {
    index = store.index(args[0] as string);
  } catch {
    // It is to be made, or the browser says why not.
  }
  const made = invoke(store, member, args) as IDBIndex | undefined;
  const indexes = [made ?? (index as IDBIndex)];
  const shapes = shapesWeight(indexes);
  account.scan(store, null, indexes, entriesWeight, (bytes) => account.add((made ? 1 : -1) * (bytes + shapes)));
  return made;
}

export function rename(account: Account, target: IDBObjectStore | IDBIndex, name: string): void {
  const bytes = nameWeight(name) - nameWeight(target.name);
  target.name = name;
  account.inTurn(() => account.add(bytes));
}
