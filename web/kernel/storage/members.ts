/** The members of what an open database leads to. */
import { makeError, tameError } from '../bridge/errors.ts';
import { type Foreign, invoke, isObject } from '../bridge/real.ts';
import { Fixed } from '../bridge/seam.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { deserialize } from '../wrappers/clone.ts';
import { tagOf } from '../wrappers/copy.ts';
import { interfaceNamed } from '../wrappers/interface.ts';
import { known, scrub } from '../wrappers/scrub.ts';
import { type Account, TOTAL } from './account.ts';
import { accounts, openings, upgrades } from './connections.ts';
import { changeIndex, createStore, deleteStore, put, realQuery, remove, rename, storeOf } from './writes.ts';

export const realStore = (name: unknown): string => `:${name}`;

function storeNames(real: DOMStringList): object {
  const names = [...real].filter((name) => name !== TOTAL).map((name) => name.slice(1));
  const list = {
    length: names.length,
    item: (i: number) => names[i >>> 0] ?? null,
    contains: (name: string) => names.includes(name),
  };
  known.set(list, { iface: interfaceNamed('DOMStringList'), guard: Fixed.madeGuard });
  return list;
}

/** The guest's value for each real one, so that an attribute gives the same each time. */
const copies = new WeakMap<object, unknown>();

function copyOnce(guest: Guest, real: unknown, copy: (real: object) => unknown): unknown {
  if (!isObject(real)) return real;
  if (!copies.has(real)) copies.set(real, copy(real));
  const own = copies.get(real);
  if (isObject(own)) guest.own.add(own);
  return own;
}

/** Where Domita has aborted, the browser knows only that somebody did. */
function errorOf(real: IDBRequest | IDBTransaction): unknown {
  const { error } = real;
  if (real instanceof IDBTransaction) return accounts.get(real)?.failure ?? error;
  const failure = accounts.get((real.transaction ?? openings.get(real)) as IDBTransaction)?.failure as Error | undefined;
  return error?.name === 'AbortError' && failure?.name === 'QuotaExceededError' ? failure : error;
}

function isDate(value: object): boolean {
  try {
    return typeof Date.prototype.getTime.call(value) === 'number';
  } catch {
    return false;
  }
}

/** The first argument of getAll is a key, a range, or options that may hold a range. */
function realQueryOrOptions(given: Foreign): unknown {
  const query = realQuery(given);
  const mayBeOptions =
    query === given && isObject(given) && !Array.isArray(given) && !ArrayBuffer.isView(given) && !isDate(given);
  if (!mayBeOptions || tagOf(given) === 'ArrayBuffer') return query;
  const { count, direction, query: inner } = given as Foreign;
  return { count, direction, query: realQuery(inner) };
}

/** Serves a member of a store, an index or a cursor that needs its transaction to be active. */
function request(guest: Guest, member: string, real: Foreign, args: Foreign[]): unknown {
  const account = accounts.get(storeOf(real).transaction) as Account;
  account.requireActive();
  switch (member) {
    case 'put':
    case 'add':
    case 'update':
      return put(guest, account, real, member, args);
    case 'delete':
    case 'clear':
      return remove(account, real, member, args);
    case 'createIndex':
    case 'deleteIndex':
      return changeIndex(account, real, member, args);
    case 'name':
      return rename(account, real, real instanceof IDBIndex ? args[0] : realStore(args[0]));
  }
  if (args.length > 0) args[0] = member.startsWith('getAll') ? realQueryOrOptions(args[0]) : realQuery(args[0]);
  return invoke(real, member, args);
}

export function useMember(guest: Guest, member: string, real: Foreign, args: Foreign[]): unknown {
  switch (member) {
    case 'result':
    case 'value': {
      const value = real[member];
      if (value instanceof IDBDatabase || value instanceof IDBCursor) return value;
      const records = Array.isArray(value) && tagOf(value[0]) === 'IDBRecord';
      return copyOnce(guest, value, () => (records ? scrub(guest, value) : deserialize(guest, value)));
    }
    case 'key':
    case 'primaryKey':
      // A cursor's writes read its real key, so the guest must not share that one's buffers.
      return copyOnce(guest, real[member], (key) => deserialize(guest, structuredClone(key)));
    case 'error':
      return copyOnce(guest, errorOf(real), (error) => guest.realm.error(tameError(error)));
    case 'objectStoreNames':
      return storeNames(real.objectStoreNames);
    case 'objectStore':
      return real.objectStore(realStore(args[0]));
    case 'commit':
      return accounts.get(real)?.commit();
    case 'abort':
      if (accounts.get(real)?.committing) throw makeError('InvalidStateError', 'The transaction has finished.');
      return real.abort();
    case 'createObjectStore':
    case 'deleteObjectStore': {
      const upgrade = upgrades.get(real);
      const account = upgrade && accounts.get(upgrade);
      if (!account?.ended) account?.requireActive();
      const name = realStore(args[0]);
      return member[0] === 'c' ? createStore(account, real, name, args[1]) : deleteStore(account, upgrade, real, name);
    }
  }
  return request(guest, member, real, args);
}
