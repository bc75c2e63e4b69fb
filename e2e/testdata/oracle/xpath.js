var list = stage(`<ul id="list"><li class="a b" hx-on:click="x">one</li><li><a href="next.html" name="n">two</a><!--c--></li>
  <li><my-tag onclick="y" v-if="z">3</my-tag><svg><a/></svg></li></ul><p id="after">4</p>`);
var all = (expression, context = list, resolver = null) => {
  const result = document.evaluate(expression, context, resolver, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE, null);
  return Array.from({ length: result.snapshotLength }, (_, i) => result.snapshotItem(i));
};
for (const expression of [
  'li',
  './/*[@*[starts-with(name(), "hx-on:")]]',
  '//*[@id="after"]',
  'li[2]/a[@href="next.html"]/@name',
  'li/my-tag/@*',
  'id("after")',
  '../p/text()',
  'following-sibling::*',
  'li[. = 3 or /html/body/p = 5]',
  './/comment()',
  'li | /html/head/nothing',
  'li[',
  's:a',
]) {
  record(expression, () => all(expression));
}
record('the root', () => [
  all('/')[0] === document,
  all('/*')[0] === document.documentElement,
  all('//a', document)[0] === list.querySelector('a'),
]);
record('resolvers', () =>
  [() => 'http://www.w3.org/2000/svg', { lookupNamespaceURI: () => 'urn:x' }].map((resolver) => all('.//s:a', list, resolver)),
);
record('values', () => [
  document.evaluate('sum(//my-tag | //p)', document).numberValue,
  document.evaluate('name(.//my-tag)', list).stringValue,
  document.evaluate('string(.)', list.getAttributeNode('id')).stringValue,
  attempt(() => document.evaluate('1', list).singleNodeValue),
]);
record('an expression', () => {
  const result = new XPathEvaluator().createExpression('li/a').evaluate(list);
  return [result.resultType, result.iterateNext(), result.iterateNext(), attempt(() => document.createExpression('['))];
});
record('XML', () => {
  const xml = new DOMParser().parseFromString('<Feed xmlns:n="urn:n"><n:Item ID="1"/><script>x</script></Feed>', 'text/xml');
  const found = (expression) =>
    xml.evaluate(expression, xml, xml.createNSResolver(xml.documentElement), 9).singleNodeValue?.nodeName;
  return ['/Feed/n:Item/@ID', '//script', '//feed'].map(found);
});
for (const [name, change] of Object.entries({
  nothing() {},
  'a child': (p) => p.append('a'),
  'an attribute': (p) => p.setAttribute('title', 'a'),
})) {
  for (const waits of [false, true]) {
    recordLater(`an iterator after ${name}, ${waits}`, async () => {
      const p = stage('<p><b></b><b></b></p>');
      const [iterator, snapshot] = [0, 7].map((type) => document.evaluate('b', p, null, type));
      iterator.iterateNext();
      change(p);
      if (waits) await 0;
      const later = document.evaluate('b', p, null, 5);
      return [
        iterator.invalidIteratorState,
        attempt(() => iterator.iterateNext()),
        snapshot.snapshotItem(1),
        later.iterateNext(),
      ];
    });
  }
}
