// Tight loops over typed and plain arrays.
function run() {
  var size = 1500000, sieve = new Uint8Array(size), primes = 0, i, j, k;
  for (i = 2; i < size; i++) if (!sieve[i]) for (primes++, j = i + i; j < size; j += i) sieve[j] = 1;
  var n = 140, a = [], c = [];
  for (i = 0; i < n; i++) for (a[i] = [], c[i] = [], j = 0; j < n; j++) { a[i][j] = (i * j) % 7 + 0.5; c[i][j] = 0.5; }
  for (i = 0; i < n; i++) for (j = 0; j < n; j++) for (k = 0; k < n; k++) c[i][j] += a[i][k] * a[k][j];
  return primes + c[9][9];
}
