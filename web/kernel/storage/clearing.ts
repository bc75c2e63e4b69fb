/** Deletes what guests have stored: all of an id when the container asks, and what a guest with none has left behind. */
import * as go from '../bridge/services.gen.ts';
import type { Guest } from '../guests/guest.ts';
import { done, ledgerName } from './ledger.ts';

export const databasesUnder = async (prefix: string): Promise<Required<IDBDatabaseInfo>[]> =>
  ((await indexedDB.databases()) as Required<IDBDatabaseInfo>[]).filter(({ name }) => name.startsWith(prefix));

const REMIND = 100;

/** A connection would hold a deletion up, so every tab is told to close them, until it is done. */
async function clearDatabases(prefix: string): Promise<void> {
  const names = new Set((await databasesUnder(prefix)).map(({ name }) => name));
  const channel = new BroadcastChannel(prefix);
  const reminder = setInterval(() => {
    for (const name of names) channel.postMessage(name);
  }, REMIND);
  try {
    await Promise.all([...names].map((name) => done(indexedDB.deleteDatabase(name)).then(() => names.delete(name))));
    await done(indexedDB.deleteDatabase(ledgerName(prefix)));
  } finally {
    clearInterval(reminder);
    channel.close();
  }
}

export async function clearStorage(id: string, attached: Iterable<Guest>): Promise<void> {
  go.clearItems(id);
  for (const guest of attached) go.clearMemory(guest, id);
  await clearDatabases(go.databasePrefix(id));
}

/** Shows other tabs that a prefix is in use, until the result is called or the page goes. */
export function holdTransient(prefix: string): () => void {
  const { promise, resolve } = Promise.withResolvers<void>();
  navigator.locks?.request(ledgerName(prefix), () => promise).catch(() => {});
  return resolve;
}

/** Only a secure context has locks. Elsewhere, what is older than this counts as left behind. */
const STALE = 24 * 60 * 60 * 1000;

export async function sweepTransient(): Promise<void> {
  const root = go.databasePrefix(undefined);
  const found = await databasesUnder(root);
  if (found.length === 0) return;
  const locks = await navigator.locks?.query();
  const held = locks && [...(locks.held ?? []), ...(locks.pending ?? [])].map(({ name }) => name);
  for (const { name } of found) {
    const [owner = ''] = name.slice(root.length).split(':', 1);
    if (held ? !held.includes(root + owner) : Date.now() - Number.parseInt(owner, 10) > STALE) indexedDB.deleteDatabase(name);
  }
}
