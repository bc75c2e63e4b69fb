// What the files in features/ teach the explorer. explore_test.go bundles every one of them.

export const taught = { recipes: {}, hints: [], calls: [], gatherers: [], furnishers: [] };

/**
 * - `recipes`: by interface, a function that gives an object of it, or a promise of one for later steps.
 * - `hints`: rows of a pattern for `Interface.member`, and for each string argument a function that makes it.
 * - `calls`: rows of such a pattern, and a function of the receiver that gives all the arguments. It is used half the time.
 * - `gather`: runs once at the start, and passes to `keep` the objects that only callbacks get.
 * - `furnish`: adds to the page whenever that has been made anew.
 */
export function extend({ recipes, hints = [], calls = [], gather, furnish }) {
  Object.assign(taught.recipes, recipes);
  taught.hints.push(...hints);
  taught.calls.push(...calls);
  if (gather) taught.gatherers.push(gather);
  if (furnish) taught.furnishers.push(furnish);
}
