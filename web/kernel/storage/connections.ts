/** The connections and transactions of one page of a guest, which end with it. */
import type { Guest } from '../guests/guest.ts';
import { mindsExceptions } from '../wrappers/thrown.ts';
import { Account, type Budget, TOTAL } from './account.ts';
import { stamp } from './ledger.ts';
import { nameWeight } from './weight.ts';

/** Kept after a transaction has ended, for its error. */
export const accounts = new WeakMap<IDBTransaction, Account>();
/** The transaction that upgraded each connection. */
export const upgrades = new WeakMap<IDBDatabase, IDBTransaction>();
/** The same for each request to open one. */
export const openings = new WeakMap<IDBRequest, IDBTransaction>();

const first = { capture: true };

export class Connections {
  readonly #guest: Guest;
  readonly #budget: Budget;
  readonly #open = new Set<IDBDatabase>();
  readonly #running = new Set<IDBTransaction>();

  /** The channel of the prefix carries the real names of the databases that a container is clearing. */
  constructor(guest: Guest, budget: Budget, prefix: string) {
    this.#guest = guest;
    this.#budget = budget;
    const clearing = new BroadcastChannel(prefix);
    clearing.onmessage = ({ data }) => this.#cut(data);
    guest.signal.addEventListener('abort', () => {
      clearing.close();
      this.#cut();
    });
  }

  /** Closes the connections to one database, or to all. With no listeners left to go on, half a transaction would commit. */
  #cut(name?: string): void {
    const meant = (db: IDBDatabase): boolean => name === undefined || db.name === name;
    for (const transaction of this.#running) {
      const account = accounts.get(transaction) as Account;
      if (meant(transaction.db) && !account.committing) account.fail(undefined);
    }
    for (const db of this.#open) {
      if (!meant(db)) continue;
      this.close(db);
      if (name) setTimeout(() => db.dispatchEvent(new Event('close')));
    }
  }

  close(db: IDBDatabase): void {
    this.#open.delete(db);
    db.close();
  }

  begin(transaction: IDBTransaction): Account {
    const account = new Account(transaction, this.#budget);
    accounts.set(transaction, account);
    this.#running.add(transaction);
    return account;
  }

  /** Every event of a connection's requests and transactions passes here first, so no listener of the guest can hide one. */
  readonly #hear = (event: Event): void => {
    const { target, type, isTrusted } = event;
    const transaction = (target instanceof IDBRequest ? target.transaction : target) as IDBTransaction;
    const account = accounts.get(transaction);
    if (!account || !isTrusted) return;
    if (target === transaction) {
      if (this.#running.delete(transaction)) account.end(type === 'complete');
      return;
    }
    if (!account.committing && !this.#guest.running) account.fail(undefined);
    if (!account.committing) mindsExceptions.add(event);
    account.hear(event);
  };

  #adopt(db: IDBDatabase): void {
    this.#open.add(db);
    for (const type of ['success', 'error', 'complete', 'abort']) db.addEventListener(type, this.#hear, first);
  }

  #upgrade(request: IDBOpenDBRequest, event: Event, asked: number): void {
    const [db, transaction] = [request.result, request.transaction as IDBTransaction];
    this.#adopt(db);
    upgrades.set(db, transaction);
    openings.set(request, transaction);
    mindsExceptions.add(event);
    const account = this.begin(transaction);
    if (!this.#guest.running) account.fail(undefined);
    else if (!db.objectStoreNames.contains(TOTAL)) {
      db.createObjectStore(TOTAL);
      account.born = asked;
      account.inTurn(() => account.add(nameWeight(db.name)));
    }
  }

  open(name: string, version: number | undefined): IDBOpenDBRequest {
    const request = indexedDB.open(name, version);
    const asked = stamp();
    let upgraded = false;
    const hear = (event: Event): void => {
      if (!event.isTrusted) return;
      if (event.type === 'upgradeneeded') this.#upgrade(request, event, asked);
      else if (!this.#guest.running) this.close(request.result);
      else if (!upgraded) this.#adopt(request.result);
      upgraded = true;
    };
    for (const type of ['upgradeneeded', 'success']) request.addEventListener(type, hear, first);
    return request;
  }

  delete(name: string): IDBOpenDBRequest {
    const request = indexedDB.deleteDatabase(name);
    const asked = stamp();
    request.addEventListener('success', (event) => event.isTrusted && this.#budget.ledger.remove(name, asked), first);
    return request;
  }
}
