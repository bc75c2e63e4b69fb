// Seeded random operations on a pool of nodes. Results, exceptions and trees must agree.
var seed = 20240607;
var below = (n) => (seed = (seed * 48271) % 2147483647) % n;
var pick = (list) => list[below(list.length)];
var tags = [
  'div',
  'P',
  'a',
  'input',
  'select',
  'option',
  'table',
  'tr',
  'td',
  'label',
  'template',
  'x-item',
  'style',
  'form',
  'textarea',
  'ul',
];
var attributes = [
  'id',
  'name',
  'class',
  'title',
  'href',
  'for',
  'data-k',
  'v-on',
  'TYPE',
  'value',
  'target',
  'headers',
  'onblur',
  'a b',
];
var texts = ['', 'a', 'b c', ':a', '#a', '<i id="a">&', 'é', null, undefined, 0];
var markups = ['<b id="a" name="b">x</b>y', '<tr><td>1', '<option>o', '<x-item a="1"><!--c-->', '<a href="p" class="a b">', ''];
var selectors = ['#a', '.a', '[name=a]', 'x-item', '[href]', 'div > *', '[for^=b]', ':not([id])', '[id=":a"]', '#'];
for (let round = 0; round < 40; round++) {
  const pool = [stage('<div></div>')];
  const node = () => pick(pool);
  const element = () => pick(pool.filter((each) => each.nodeType === 1));
  const add = (made) => pool.push(made) && made;
  const operations = [
    () => add(document.createElement(pick(tags))),
    () => add(document.createElement(pick(tags))),
    () => add(document[pick(['createTextNode', 'createComment', 'createDocumentFragment'])](pick(['t', 'u']))),
    () => add(node().cloneNode(below(2))),
    () => node().appendChild(node()),
    () => pool[0].appendChild(node()),
    () => node()[pick(['insertBefore', 'replaceChild'])](node(), pick([node(), null])),
    () => node().removeChild(node()),
    () => element()[pick(['append', 'prepend', 'before', 'after', 'replaceChildren'])](pick([node(), 's'])),
    () => element().setAttribute(pick(attributes), pick(texts)),
    () => element()[pick(['getAttribute', 'hasAttribute', 'removeAttribute', 'toggleAttribute'])](pick(attributes)),
    () => [...element().attributes].map((a) => a.name + a.value),
    () => (element()[pick(['id', 'className', 'title', 'textContent', 'hidden'])] = pick(texts)),
    () => element().classList[pick(['add', 'remove', 'toggle', 'contains'])](pick(texts)),
    () => (element().innerHTML = pick(markups)),
    () => element()[pick(['querySelectorAll', 'matches'])](pick(selectors)),
    () => element().getElementsByTagName(pick(tags)),
    () => document.getElementById(pick(texts)),
    () => node()[pick(['nodeName', 'textContent', 'isConnected', 'firstChild', 'nextSibling', 'childNodes', 'id'])],
    () => node()[pick(['contains', 'isEqualNode'])](node()),
  ];
  for (let step = 0; step < 100; step++) {
    const operation = pick(operations);
    record(`round ${round}, step ${step}: ${operation}`, operation);
  }
  record(`round ${round}: trees`, () => pool);
}
