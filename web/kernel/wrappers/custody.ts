/** Notes which guest takes each node out of a tree that guests share. Go decides what follows from it. */

const takers = new WeakMap<Node, number>();
const followed = new WeakSet<Node>();
const observer = new MutationObserver(note);
/** The key of the sharing guest whose operation is under way, or was the last. */
let actor = 0;

export function follow(root: Node): void {
  if (followed.has(root)) return;
  followed.add(root);
  observer.observe(root, { childList: true, subtree: true });
}

function note(records: MutationRecord[]): void {
  for (const { removedNodes } of records) {
    for (const node of removedNodes) {
      takers.set(node, actor);
      follow(node);
    }
  }
}

/** Makes what happens from now on the doing of a guest, by its key. Returns the last one's. */
export function actAs(key: number): number {
  const last = actor;
  if (key !== last) note(observer.takeRecords());
  actor = key;
  return last;
}

export function takerOf(node: Node): number {
  note(observer.takeRecords());
  let taker = 0;
  for (let each: Node | null = node; each; each = each.parentNode) taker = takers.get(each) ?? taker;
  return taker;
}
