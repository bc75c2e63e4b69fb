var p = stage('<p>some words</p><style>::highlight(found) { color: red } p::highlight( \\31 a ) { color: blue }</style>');
var range = new Range();
range.selectNodeContents(p);
var still = new StaticRange({ startContainer: p, startOffset: 0, endContainer: p, endOffset: 1 });
var found = new Highlight(range, range, still);
var { highlights } = CSS;

record('a set of ranges', () => [
  found.size,
  [...found].map((each) => each === range),
  found.has(still),
  found.priority,
  found.type,
]);
record('changing it', () => [found.delete(still), found.delete(still), found.add(still) === found, [...found.entries()].length]);
record('its attributes', () => {
  Object.assign(found, { priority: '2.5', type: 'spelling-error' }).type = 'other';
  return [found.priority, found.type];
});
record('no range', () => [() => new Highlight(p), () => found.add({}), () => highlights.set('a', range)].map(attempt));
record('an empty registry', () => [highlights === CSS.highlights, highlights, highlights.size, highlights.get('found')]);
record('registering', () => [highlights.set('found', found) === highlights, highlights.set(1, new Highlight()).size, highlights]);
record('reading', () => {
  const each = [];
  highlights.forEach((value, name, all) => {
    each.push([value === found, name, all === highlights]);
  });
  return [each, [...highlights.keys()], highlights.get('found') === found, highlights.has('1'), highlights.has('Found')];
});
record('rules', () => [...p.nextSibling.sheet.cssRules].map((rule) => [rule.selectorText, rule.cssText]));
record('styles', () => ['found', '\\31 a'].map((name) => getComputedStyle(p, `::highlight(${name})`).color));
record('selectors', () => ['a', '', 'a b', '"a"'].map((name) => attempt(() => p.matches(`::highlight(${name})`))));
record('deleting', () => [
  highlights.delete('1'),
  highlights.delete('1'),
  highlights.clear(),
  highlights.size,
  found.clear(),
  found.size,
]);
stage('');
