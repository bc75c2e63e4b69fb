'use strict';
const constant = 'constant';
class Shared {}
var counter = (self.counter ?? 0) + 1;
// biome-ignore lint/correctness/noUnusedVariables: the script that imports this one uses it
function declared() {
  return [constant, typeof Shared, counter];
}
