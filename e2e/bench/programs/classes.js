// Strict modern code: classes, collections, closures and patterns.
'use strict';
class Heap {
  #items = [];
  get size() { return this.#items.length; }
  push(item) {
    const items = this.#items;
    for (let i = items.push(item) - 1, up; i > 0 && items[up = (i - 1) >> 1].cost > item.cost; i = up) [items[i], items[up]] = [items[up], items[i]];
  }
  pop() {
    const items = this.#items, top = items[0], last = items.pop();
    for (let i = 0, down = 1; items.length > 0; i = down, down = 2 * i + 1) {
      if (down + 1 < items.length && items[down + 1].cost < items[down].cost) down++;
      if (down >= items.length || items[down].cost >= last.cost) { items[i] = last; break; }
      items[i] = items[down];
    }
    return top;
  }
}
const side = 170;
const around = (at) => [at - 1, at + 1, at - side, at + side].filter((next) => next >= 0 && next < side * side);
function run() {
  const best = new Map(), open = new Heap();
  for (open.push({ at: 0, cost: 0 }); open.size > 0; ) {
    const { at, cost } = open.pop();
    if (best.has(at)) continue;
    best.set(at, cost);
    for (const next of around(at)) open.push({ at: next, cost: cost + 1 + (Math.imul(next, 2654435761) >>> 29) });
  }
  return [...best.values()].reduce((sum, cost) => sum + cost);
}
