// Strings, regular expressions and JSON.
function run() {
  var counts = {}, lines = [];
  for (var i = 0; i < 4000; i++) lines.push('item ' + (i * 7919) % 1000 + ' costs $' + (i % 97).toFixed(2) + ' at ' + String.fromCharCode(97 + i % 26));
  lines.forEach(function (line) {
    var match = /item (\d+) costs \$([\d.]+)/.exec(line);
    counts[match[1]] = (counts[match[1]] || 0) + parseFloat(match[2]);
  });
  var words = lines.join('\n').replace(/\d+/g, function (digits) { return parseInt(digits, 10).toString(16); }).split(/\s+/);
  return JSON.stringify(JSON.parse(JSON.stringify(counts))).length + words.length;
}
