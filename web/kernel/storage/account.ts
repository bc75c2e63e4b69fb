/**
 * Counts what one transaction adds to its database, through requests that the guest never hears of.
 *
 * The total lies in a store of the same database, so it commits and rolls back with the data.
 * A transaction cannot commit while it has a request, so one is kept pending until the total
 * is written and the ledger has made room for it.
 */
import { makeError } from '../bridge/errors.ts';
import { type Entry, type Ledger, stamp } from './ledger.ts';
import type { IndexShape } from './weight.ts';

/** The real name of that store. Those of the guest's start with a colon. */
export const TOTAL = 'total';

const MOST_LOSSES = 1000;

export interface Budget {
  ledger: Ledger;
  limit: number;
  /** Reports that the limit is reached, and gives the error. */
  refusal(): unknown;
}

export type Weigher = (clone: unknown, key: unknown, indexes: IndexShape[]) => number;

interface Watch {
  hidden: boolean;
  succeeded?: (result: never) => void;
}

export class Account {
  readonly #transaction: IDBTransaction;
  readonly #budget: Budget;
  readonly #watched = new Map<IDBRequest, Watch>();
  #totals: IDBObjectStore | undefined;
  /** What the database held at the start, once that is known. */
  #found: Entry | undefined;
  #added = 0;
  #written = 0;
  /** How much of what is added the ledger has room for. */
  #reserved = 0;
  #reserving = false;
  #losses = 0;
  /** When the database was asked for, if this transaction makes it. */
  born = 0;
  /** True once the guest has committed, though the real transaction must go on a little. */
  committing = false;
  /** True while a value is cloned, when its getters may make no request. */
  cloning = false;
  ended = false;
  /** Why Domita has aborted the transaction. */
  failure: unknown;

  constructor(transaction: IDBTransaction, budget: Budget) {
    this.#transaction = transaction;
    this.#budget = budget;
  }

  requireActive(): void {
    if (this.committing || this.cloning) throw makeError('TransactionInactiveError', 'The transaction is not active.');
  }

  /** The store of the total. Its first use asks for that, before anything that depends on it. */
  get #store(): IDBObjectStore {
    if (this.#totals) return this.#totals;
    const store = this.#transaction.objectStore(TOTAL);
    this.#hide(store.get(0), ([bytes, born]: [number, number] = [0, this.born]) => {
      this.#found = { name: this.#transaction.db.name, bytes, born, at: stamp() };
    });
    this.#totals = store;
    return store;
  }

  #hide(request: IDBRequest, succeeded?: Watch['succeeded']): void {
    this.#watched.set(request, { hidden: true, succeeded });
  }

  /** Runs a step once the requests that have been made so far are done. */
  inTurn(step?: () => void): void {
    this.#hide(this.#store.get(0), step);
  }

  /** Weighs the records in a range, as the requests that have been made so far leave them. */
  scan(
    store: IDBObjectStore,
    range: IDBKeyRange | null,
    indexes: IndexShape[],
    weigh: Weigher,
    then: (bytes: number) => void,
  ): void {
    void this.#store;
    let keys: unknown[] = [range?.lower];
    const single = range?.lower !== undefined && range.upper !== undefined && indexedDB.cmp(range.lower, range.upper) === 0;
    if (!single) {
      this.#hide(store.getAllKeys(range), (found: unknown[]) => {
        keys = found;
      });
    }
    this.#hide(store.getAll(range), (clones: unknown[]) =>
      then(clones.reduce((total: number, clone, i) => total + weigh(clone, keys[i], indexes), 0)),
    );
  }

  /** Runs a step if one of the guest's requests succeeds, before the guest hears of it. */
  after(request: IDBRequest, succeeded: Watch['succeeded']): IDBRequest {
    this.#watched.set(request, { hidden: false, succeeded });
    return request;
  }

  /** Aborts if this database alone could not take some more. What shrinks is always allowed. */
  require(bytes: number): void {
    const found = this.#found as Entry;
    if (!(bytes <= 0 || found.bytes + this.#added + bytes <= this.#budget.limit)) this.fail(this.#budget.refusal());
  }

  add(bytes: number): void {
    this.require(bytes);
    this.#added += bytes;
  }

  fail(error: unknown): void {
    try {
      this.#transaction.abort();
      this.failure = error;
    } catch {
      // It has ended already.
    }
  }

  /** Takes the success or error event of any of the transaction's requests, before the guest does. */
  hear(event: Event): void {
    const request = event.target as IDBRequest;
    const watch = this.#watched.get(request);
    if (watch?.hidden) event.stopImmediatePropagation();
    // After a commit no listener can save the transaction from an error.
    if (request.error && this.committing) this.fail(request.error);
    if (!watch) return;
    this.#watched.delete(request);
    const { error } = request;
    try {
      if (!error) watch.succeeded?.(request.result as never);
      else if (watch.hidden) this.#lost(event, error);
      if (this.#watched.size === 0) this.#flush();
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  /** The count is now wrong, so nothing may commit. Chromium may be aborting already, and has yet to say why. */
  #lost(event: Event, error: DOMException): void {
    if (error.name === 'AbortError' || ++this.#losses > MOST_LOSSES) return;
    this.inTurn(() => this.fail(error));
    event.preventDefault();
  }

  get #entry(): Entry {
    const found = this.#found as Entry;
    return { ...found, bytes: found.bytes + this.#added };
  }

  #flush(): void {
    const added = this.#added;
    if (added !== this.#written) {
      const { bytes, born } = this.#entry;
      this.#hide(this.#store.put([bytes, born], 0));
      this.#written = added;
    } else if (added > this.#reserved) this.inTurn();
    if (added <= this.#reserved || this.#reserving) return;
    this.#reserving = true;
    const answered = (fits: boolean): void => {
      this.#reserving = false;
      if (fits) this.#reserved = added;
      else this.fail(this.#budget.refusal());
    };
    this.#budget.ledger
      .raise(this.#entry, this.#budget.limit)
      .then(answered, () => this.fail(makeError('UnknownError', 'The size of the database could not be recorded.')));
  }

  commit(): void {
    if (this.committing) throw makeError('InvalidStateError', 'The transaction has finished.');
    try {
      // Like a commit, this throws unless the transaction is active.
      if (this.#watched.size > 0) this.inTurn();
      this.committing = this.#watched.size > 0;
    } finally {
      if (!this.committing) this.#transaction.commit();
    }
  }

  end(committed: boolean): void {
    this.ended = true;
    const left = committed ? this.#added : 0;
    if (this.#found && (left !== this.#reserved || this.#reserving)) {
      this.#budget.ledger.settle({ ...this.#found, bytes: this.#found.bytes + left });
    }
  }
}
