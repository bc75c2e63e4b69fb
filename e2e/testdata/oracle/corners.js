// Corners of the DOM standard.
var make = (tag) => document.createElement(tag);
var XHTML = 'http://www.w3.org/1999/xhtml';
var html = document.implementation.createHTMLDocument('');
var xml = document.implementation.createDocument(null, null, document.implementation.createDocumentType('q', 'a', 'b'));
var root = stage('<div id="t"><p id="a" style="display:none">text</p><!--c--></div>');
xml.append(xml.createElement('some-Name'), xml.createProcessingInstruction('pi', 'd'));
var nodes = [
  document,
  document.doctype,
  document.documentElement,
  document.body,
  root,
  root.firstChild.firstChild,
  root.lastChild,
  root.getAttributeNode('id'),
  make('x-y'),
  new DocumentFragment(),
  html,
  html.doctype,
  html.body,
  xml,
  xml.documentElement,
  xml.lastChild,
  new Document(),
  xml.createCDATASection('c'),
];
var name = (node) => (node instanceof Node ? `${nodes.indexOf(node)} ${node.nodeName}` : node);
for (const [i, node] of nodes.entries()) {
  const properties =
    `nodeType nodeName nodeValue ownerDocument parentNode parentElement firstChild previousSibling isConnected namespaceURI localName
    prefix tagName name publicId contentType characterSet doctype documentElement childElementCount`.split(/\s+/);
  record(`properties of ${i}`, () => [
    `${node}`,
    node.hasChildNodes(),
    node.textContent === null,
    ...properties.map((key) => name(node[key])),
  ]);
  record(`namespaces of ${i}`, () => [node.lookupNamespaceURI(null), node.isDefaultNamespace(XHTML), node.lookupPrefix(XHTML)]);
  record(`clone of ${i}`, () => ((clone) => [`${clone}`, clone.nodeName, clone.childNodes.length])(node.cloneNode()));
  record(`import of ${i}`, () => html.importNode(node).ownerDocument === html);
  record(`positions of ${i}`, () =>
    nodes.map((other) => [node.contains(other), node.compareDocumentPosition(other) & 25, node.isSameNode(other)].join()),
  );
  for (const method of [
    'setStart',
    'setEndAfter',
    'selectNode',
    'selectNodeContents',
    'comparePoint',
    'isPointInRange',
    'intersectsNode',
  ]) {
    if (node.nodeType === Node.ATTRIBUTE_NODE) continue;
    record(`${method} with ${i}`, () => {
      const range = document.createRange();
      range.setEnd(document, 2);
      return [range[method](node, 0), name(range.startContainer), range.startOffset, name(range.commonAncestorContainer)];
    });
  }
  if (![2, 3].includes(i)) {
    record(`${i} into text`, () => new Text().appendChild(node));
    record(`a document into ${i}`, () => node.appendChild(html));
    record(`a stranger out of ${i}`, () => node.removeChild(make('i')));
  }
}
record('the doctype into an element', () => make('p').append(document.doctype));
record('equal doctypes', () =>
  [html.doctype, xml.doctype, new Comment('doctype'), null].map((node) => document.doctype.isEqualNode(node)),
);
record('an empty title', () => html.head.firstChild.childNodes.length);
record('a comment in the document', () => [
  document.appendChild(new Comment('z')),
  document.childNodes.length,
  document.lastChild.remove(),
]);
record('CharacterData', () => {
  const text = new Text('a\ud83d\ude00b');
  return [
    text.substringData(-4294967295, 1),
    attempt(() => text.deleteData(9, 1)),
    text.replaceData(0, -1, null),
    text.data,
    (text.data = null),
    text.length,
  ];
});
record('lone surrogates', () => {
  const e = make('p');
  for (const key of ['id', 'title', 'x-y', 'class']) e.setAttribute(key, '\ud800');
  return [e.id, e.title, e.getAttribute('x-y'), e.className].map((text) => text.charCodeAt(0));
});
record('tag names and case', () => {
  const parent = make('div');
  const children = [
    [XHTML, 'I'],
    ['t', 'st'],
    ['t', 'ST'],
    ['t', 'te:st'],
    [XHTML, 'a:b'],
    [XHTML, 'aÇ'],
    [null, 'body'],
  ];
  parent.append(...children.map(([ns, tag]) => document.createElementNS(ns, tag)));
  return [
    ['I', 'i', 'st', 'ST', 'te:st', 'A:B', 'AÇ', 'aç', 'body', '*'].map((tag) => parent.getElementsByTagName(tag).length),
    [
      ['t', 'st'],
      ['*', 'ST'],
      [null, '*'],
      ['', 'body'],
      [XHTML, 'b'],
    ].map((pair) => parent.getElementsByTagNameNS(...pair).length),
  ];
});
record('attributes with namespaces', () => {
  const e = make('p');
  e.setAttributeNS('a', 'x:attr', '1');
  e.setAttributeNS('b', 'x:attr', '2');
  e.setAttributeNS('a', 'y:attr', '3');
  e.setAttributeNS('c', 'title', '4');
  e.setAttributeNS(null, 'CHEESE', '5');
  e.setAttribute('x:attr', '6');
  const all = () => [...e.attributes].map((a) => [a.name, a.namespaceURI, a.value]);
  const before = [
    all(),
    e.getAttribute('x:attr'),
    e.getAttribute('CHEESE'),
    e.hasAttributeNS('', 'CHEESE'),
    Object.getOwnPropertyNames(e.attributes),
  ];
  e.removeAttribute('x:attr');
  return [before, all(), attempt(() => e.attributes.removeNamedItem('nope'))];
});
record('expandos on collections', () => {
  const list = root.children;
  list.extra = 1;
  list[5] = 1;
  return [list.extra, list[5], list[-1], list.item(4294967296)?.id, list.a.id, list[''], Reflect.deleteProperty(list, 0)];
});
record('events on their own clock', () => {
  const [before, event, after] = [performance.now(), new Event('x'), performance.now()];
  return [event.timeStamp >= before - 1, event.timeStamp <= after + 1];
});
record('propagation flags', () => {
  const [target, event, log] = [make('p'), new Event('x', { cancelable: true }), []];
  target.addEventListener(
    'x',
    (e) =>
      log.push(
        attempt(() => target.dispatchEvent(e)),
        e.preventDefault(),
        e.defaultPrevented,
      ),
    { passive: true },
  );
  event.stopPropagation();
  return [
    target.dispatchEvent(event),
    log.length,
    target.dispatchEvent(event),
    log,
    event.returnValue,
    event.srcElement === target,
  ];
});
record('clicks', () => {
  const form = stage(
    '<form><input type="checkbox" disabled><a href="#x"><input type="checkbox"></a><button type="reset"></button></form>',
  );
  const [off, on] = form.elements;
  off.click();
  on.dispatchEvent(new Event('click'));
  const plain = on.checked;
  on.dispatchEvent(new MouseEvent('click'));
  on.onclick = (e) => e.preventDefault();
  on.click();
  return [off.checked, plain, on.checked, location.hash];
});
record('listener options are read once', () => {
  const read = [];
  const options = new Proxy({}, { get: (_, key) => void read.push(key) });
  root.addEventListener('x', null, options);
  root.removeEventListener('x', null, options);
  return read.sort();
});
record('AbortSignal', () => {
  const [signal, reason] = [AbortSignal.abort(), {}];
  return [
    signal.reason instanceof DOMException,
    signal.reason === signal.reason,
    AbortSignal.any([AbortSignal.abort(reason)]).reason === reason,
    attempt(() => signal.throwIfAborted()),
  ];
});
record('observer options', () =>
  [{}, { attributeOldValue: true, attributes: false }, { attributeFilter: [] }].map((o) =>
    attempt(() => new MutationObserver(() => {}).observe(root, o)),
  ),
);
record('adopting', () => {
  const e = xml.createElement('x');
  return [
    e.ownerDocument === xml,
    root.appendChild(e).ownerDocument === document,
    html.adoptNode(e).ownerDocument === html,
    attempt(() => html.adoptNode(document)),
  ];
});
record('unscopables', () =>
  Object.keys(Element.prototype[Symbol.unscopables])
    .filter((key) => key !== 'slot')
    .sort(),
);
