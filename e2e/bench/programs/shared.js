// Classic scripts that share top-level names, and use them in hot loops.
var WIDTH = 200, HEIGHT = 200, cells = new Uint8Array(WIDTH * HEIGHT), born = 0;
const RULE = [0, 0, 1, 2, 0, 0, 0, 0, 0];
function cell(x, y) { return cells[((y + HEIGHT) % HEIGHT) * WIDTH + (x + WIDTH) % WIDTH]; }
// next script
function generation() {
  var next = new Uint8Array(WIDTH * HEIGHT);
  for (var y = 0; y < HEIGHT; y++) for (var x = 0; x < WIDTH; x++) {
    var near = cell(x - 1, y - 1) + cell(x, y - 1) + cell(x + 1, y - 1) + cell(x - 1, y) + cell(x + 1, y) + cell(x - 1, y + 1) + cell(x, y + 1) + cell(x + 1, y + 1);
    if (RULE[near] + cell(x, y) > 1) { next[y * WIDTH + x] = 1; born++; }
  }
  cells = next;
}
// next script
function run() {
  born = 0;
  for (var i = 0; i < cells.length; i++) cells[i] = Math.abs(Math.floor(Math.sin(i) * 1000)) % 3 === 0;
  for (i = 0; i < 8; i++) generation();
  return born;
}
