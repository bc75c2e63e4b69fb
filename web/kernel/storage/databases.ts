/** IndexedDB for one guest: the browser's own, under the prefix and within the limit that Go gives. */
import { needStack } from '../bridge/module.ts';
import type { Foreign } from '../bridge/real.ts';
import type * as seam from '../bridge/seam.gen.ts';
import type { DatabaseTerms } from '../bridge/seam.gen.ts';
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { type Budget, TOTAL } from './account.ts';
import { databasesUnder, holdTransient } from './clearing.ts';
import { Connections } from './connections.ts';
import { Ledger, ledgerName } from './ledger.ts';
import { realStore, useMember } from './members.ts';

/** A stack that overflowed halfway through one of these would leave a change uncounted, or a hidden request in the open. */
const delicate = new Set(
  'open deleteDatabase put add update delete clear commit name createObjectStore deleteObjectStore createIndex deleteIndex'.split(
    ' ',
  ),
);

export class Databases implements seam.Databases {
  readonly #attachment: { guest: Guest; page: Window };
  #terms: (DatabaseTerms & Budget) | undefined;
  readonly #pages = new WeakMap<Guest, Connections>();
  /** The real names that a guest with no id has opened, and what tells other tabs that it has ended. */
  readonly #transient = new Set<string>();
  #release: (() => void) | undefined;

  constructor(attachment: { guest: Guest; page: Window }) {
    this.#attachment = attachment;
  }

  readonly #refusal = (): unknown => {
    try {
      return go.refuseDatabaseGrowth(this.#attachment.guest);
    } catch (error) {
      return error;
    }
  };

  #begin(guest: Guest): DatabaseTerms & Budget {
    const terms = go.databaseTerms(guest);
    if (!terms.lasting) this.#release = holdTransient(terms.prefix);
    return { ...terms, ledger: new Ledger(terms.prefix), refusal: this.#refusal };
  }

  use(member: string, real: Foreign, args: Foreign[]): unknown {
    const { guest } = this.#attachment;
    if (delicate.has(member) && (member !== 'name' || args.length > 0)) needStack();
    this.#terms ??= this.#begin(guest);
    const { prefix, lasting, ledger, limit } = this.#terms;
    if (!this.#pages.has(guest)) this.#pages.set(guest, new Connections(guest, this.#terms, prefix));
    const connections = this.#pages.get(guest) as Connections;
    switch (member) {
      case 'open':
        if (!lasting) this.#transient.add(prefix + args[0]);
        return connections.open(prefix + args[0], args[1]);
      case 'deleteDatabase':
        return connections.delete(prefix + args[0]);
      case 'databases':
        return databasesUnder(prefix).then((all) =>
          all.map(({ name, version }) => ({ name: name.slice(prefix.length), version })),
        );
      case 'cmp':
        return indexedDB.cmp(args[0], args[1]);
      case 'estimate':
        return ledger.usage().then((usage) => ({ quota: limit, usage }));
      case 'close':
        return connections.close(real);
      case 'transaction': {
        const names = [args[0]].flat().map(realStore);
        if (args[1] === 'readwrite' && names.length > 0) names.push(TOTAL);
        const transaction = real.transaction(names, args[1], args[2]);
        connections.begin(transaction);
        return transaction;
      }
      case 'name':
        if (args.length === 0)
          return real.name.slice(real instanceof IDBDatabase ? prefix.length : +(real instanceof IDBObjectStore));
    }
    return useMember(guest, member, real, args);
  }

  /** The deletions are the container's requests, since the private realm may go before they are done. */
  dispose(): void {
    if (!this.#terms || this.#terms.lasting || this.#terms.ledger.ended) return;
    this.#terms.ledger.ended = true;
    try {
      for (const name of [...this.#transient, ledgerName(this.#terms.prefix)])
        this.#attachment.page.indexedDB.deleteDatabase(name);
    } catch {
      // The browser blocks storage, so there is nothing.
    }
    this.#release?.();
  }
}
