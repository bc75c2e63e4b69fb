// Recursion, closures and arguments.
function fibonacci(n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
function sum() { for (var total = 0, i = 0; i < arguments.length; i++) total += arguments[i]; return total; }
function counted(f) { var calls = 0; return function () { calls++; return f.apply(this, arguments) + calls; }; }
function run() {
  var add = counted(sum), total = fibonacci(29);
  for (var i = 0; i < 400000; i++) total = add(total, i, 1) % 1000003;
  return total;
}
