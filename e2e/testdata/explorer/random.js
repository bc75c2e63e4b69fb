// Seeded choices, for the container's side of the explorer and for its guests.

let state = 1;

export function reseed(...numbers) {
  state = numbers.reduce((mixed, n) => Math.imul(mixed ^ n, 0x9e3779b1) + 0x7f4a7c15, 17) | 0;
}

/** A whole number from zero up to n, by Mulberry32. */
export function below(n) {
  state = (state + 0x6d2b79f5) | 0;
  let t = Math.imul(state ^ (state >>> 15), state | 1);
  t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
  return Math.floor((((t ^ (t >>> 14)) >>> 0) / 2 ** 32) * n);
}

export const chance = (share) => below(1000) < share * 1000;
export const pick = (list) => list[below(list.length)];
export const words = (text) => text.trim().split(/\s+/);
export const oneOf = (text) => {
  const list = words(text);
  return () => pick(list);
};
/** Calls one of the functions. */
export const either = (...makers) => pick(makers)();
export const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
