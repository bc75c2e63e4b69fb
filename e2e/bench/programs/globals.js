// Implicit globals, built-ins, and names that a later script declares, all in hot loops.
function random() { return (seed = (seed * 16807) % MODULUS) / MODULUS; }
function run() {
  seed = 1; inside = 0; longest = 0;
  for (i = 0; i < SAMPLES; i++) {
    var length = Math.sqrt(Math.pow(random(), 2) + Math.pow(random(), 2));
    if (length < 1 && !isNaN(length)) inside++;
    if (length > longest && Number.isFinite(length)) longest = length;
  }
  return inside + longest;
}
// next script
const MODULUS = 2147483647;
let seed;
var SAMPLES = 500000;
