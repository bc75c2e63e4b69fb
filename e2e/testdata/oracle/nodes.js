var p = stage('<p id="a" class="x y" title="t">one<b>two</b><!--c--></p><ul><li id="i">1</li><li name="n">2</li></ul>');
var make = (tag) => document.createElement(tag);
record('document', () => [
  document.nodeType,
  document.nodeName,
  document.ownerDocument,
  document.textContent,
  document.parentNode,
  `${document}`,
]);
record('parts', () => [
  document.documentElement.tagName,
  document.head.parentNode.parentNode === document,
  document.body.getRootNode() === document,
]);
record('defaultView', () => [document.defaultView === window, window.self === window, window instanceof Window, `${window}`]);
record('children', () => [p.childNodes, p.children, p.childNodes === p.childNodes, p.firstChild.nextSibling.nextSibling.data]);
record('instanceof', () => [HTMLParagraphElement, HTMLElement, Element, Node, EventTarget, Text].map((c) => p instanceof c));
record('constructors', () => [
  p.constructor.name,
  Object.getPrototypeOf(HTMLElement) === Element,
  document instanceof Document,
  Node.TEXT_NODE,
  p.ELEMENT_NODE,
]);
record('illegal constructor', () => new HTMLDivElement());
record('constructor without new', () => Text('x'));
record('new nodes', () => [
  new Text('x'),
  new Comment(),
  new DocumentFragment().nodeType,
  new Image(3, 4),
  new Option('a', 'b', true, true),
  new Image() instanceof Image,
]);
record('look-alike receiver', () => Node.prototype.appendChild.call({ nodeType: 1 }, make('i')));
record('heir as receiver', () => Object.create(p).nodeType);
record('look-alike argument', () => p.appendChild({ nodeType: 1 }));
record('wrong interface', () => Object.getOwnPropertyDescriptor(Element.prototype, 'id').get.call(p.firstChild));
for (const method of [
  'appendChild',
  'insertBefore',
  'removeChild',
  'getAttribute',
  'setAttribute',
  'querySelector',
  'contains',
  'addEventListener',
]) {
  record(`${method} with no argument`, () => p[method]());
  record(`${method} with null`, () => p[method](null));
  record(`${method}'s shape`, () => [p[method].name, p[method].length, /native code/.test(p[method])]);
}
record('cycle', () => p.firstElementChild.appendChild(p));
record('not a child', () => p.removeChild(make('i')));
record('second root', () => document.appendChild(make('i')));
record('text in the document', () => document.appendChild(new Text('x')));
record('document as a child', () => p.appendChild(document));
record('undefined reference', () => make('i').insertBefore(make('b'), undefined));
for (const name of ['', '1', 'a b', 'a>', 'A-b', 'x:y', 'é', 'FOO', 'script', 'Title']) {
  record(`createElement ${name}`, () => ((e) => [e.tagName, e.localName, e.prefix, e.outerHTML, `${e}`])(make(name)));
  record(`setAttribute ${name}`, () =>
    ((e) => [e.setAttribute(name, 'v'), e.getAttribute(name), e.getAttributeNames(), e.outerHTML])(make('i')),
  );
}
for (const ns of [null, '', 'urn:x', 'http://www.w3.org/2000/svg', 'http://www.w3.org/1999/xhtml']) {
  for (const name of ['a', 'p:Foo', 'xml:a', 'linearGradient', 'DIV']) {
    record(`createElementNS ${ns} ${name}`, () =>
      ((e) => [e.tagName, e.localName, e.prefix, e.namespaceURI])(document.createElementNS(ns, name)),
    );
    record(`setAttributeNS ${ns} ${name}`, () => {
      const e = make('i');
      e.setAttributeNS(ns, name, 'v');
      const [a] = e.attributes;
      return [
        a.name,
        a.localName,
        a.prefix,
        a.namespaceURI,
        e.getAttributeNS(ns, a.localName),
        e.removeAttributeNS(ns, a.localName),
        e.attributes.length,
      ];
    });
  }
}
record('ids', () => [
  document.getElementById('a') === p,
  document.getElementById(':a'),
  document.getElementById(''),
  window.a === p,
  'nope' in window,
]);
record('live collections', () => {
  const [items, all, named] = [
    document.getElementsByTagName('LI'),
    document.getElementsByTagName('*'),
    document.getElementsByName('n'),
  ];
  const sizes = () => [items.length, all.length - document.scripts.length, named.length];
  const before = sizes();
  items[0].parentNode.append(items[1].cloneNode(true));
  return [
    before,
    sizes(),
    items.i,
    items.namedItem('n'),
    items[9],
    items.item(9),
    all[0].tagName,
    Object.keys(items),
    Object.getOwnPropertyNames(items),
    0 in items,
  ];
});
record('by class', () => [document.getElementsByClassName('y x').length, document.getElementsByClassName('').length]);
record('NodeList', () => [
  [...p.childNodes.keys()],
  Array.from(p.childNodes).length,
  Object.getOwnPropertyDescriptor(p.childNodes, 0).writable,
]);
record('attributes', () => [
  [...p.attributes].map((a) => [a.name, a.value, a.ownerElement === p]),
  p.attributes.id.value,
  p.attributes[0] === p.getAttributeNode('ID'),
]);
record('Attr', () => {
  const [e, a, b] = [make('a'), document.createAttribute('ID'), document.createAttribute('id')];
  a.value = 'one';
  b.nodeValue = 'two';
  const steps = [
    e.setAttributeNode(a),
    e.id,
    e.getAttributeNode('id') === a,
    e.setAttributeNode(b) === a,
    a.value,
    a.ownerElement,
    e.id,
  ];
  b.textContent = 'three';
  return [steps, e.outerHTML, attempt(() => make('i').setAttributeNode(b)), e.removeAttributeNode(b) === b, b.value, e.outerHTML];
});
record('toggleAttribute', () =>
  ((e) => [e.toggleAttribute('x-y'), e.toggleAttribute('id', true), e.outerHTML, e.toggleAttribute('x-y'), e.hasAttributes()])(
    make('i'),
  ),
);
for (const list of [p.classList, make('a').relList, document.body.classList]) {
  record('tokens', () => [
    list.add('q', 'r'),
    list.toggle('q'),
    list.replace('r', 's'),
    list.contains('s'),
    list[0],
    `${list}`,
    list.length,
    [...list],
    list[7],
  ]);
  record('bad tokens', () => [attempt(() => list.add('')), attempt(() => list.add('a b'))]);
}
record('dataset', () => {
  const e = make('i');
  Object.assign(e.dataset, { fooBar: 1, x: '' });
  return [
    e.outerHTML,
    { ...e.dataset },
    delete e.dataset.x,
    'x' in e.dataset,
    e.dataset.nope,
    attempt(() => (e.dataset['a-b'] = 1)),
  ];
});
record('ChildNode', () => {
  const e = stage('<div><i></i><b></b></div>');
  e.firstChild.before('a', make('u'));
  e.lastChild.replaceWith(null, e.firstChild);
  e.prepend(make('s'));
  e.insertAdjacentText('beforeEnd', '<');
  e.insertAdjacentElement('afterbegin', make('q'));
  return [e.innerHTML, attempt(() => e.insertAdjacentHTML('middle', '')), e.normalize(), e.childNodes.length];
});
record('descriptors', () =>
  ((d) => [typeof d.get, typeof d.set, d.enumerable, d.configurable])(
    Object.getOwnPropertyDescriptor(Node.prototype, 'firstChild'),
  ),
);
record('own properties', () => [Object.keys(p), 'onclick' in p, p.onclick, (p.expando = 1), Object.keys(p), delete p.expando]);
record('DOMException', () =>
  ((e) => [e.name, e.code, e.message, e instanceof Error, `${e}`, DOMException.NOT_FOUND_ERR])(
    new DOMException('m', 'NotFoundError'),
  ),
);
record('loose documents', () => {
  const d = document.implementation.createHTMLDocument('T');
  d.body.innerHTML = '<a id="x" href="y">z</a>';
  d.body.className = 'c';
  const a = d.getElementById('x');
  return [
    d.title,
    d.documentElement.outerHTML,
    a.ownerDocument === d,
    d.defaultView,
    document.importNode(a, true),
    document.adoptNode(a).ownerDocument === document,
  ];
});
record('XML', () => {
  const d = new DOMParser().parseFromString(
    '<r xmlns="urn:r" id="i"><Item a="1">x<![CDATA[<y>]]></Item><title/></r>',
    'text/xml',
  );
  const made = document.implementation.createDocument(null, 'Root');
  return [
    d.getElementsByTagName('Item')[0].textContent,
    d.querySelector('Item').getAttribute('a'),
    new XMLSerializer().serializeToString(d),
    made.documentElement.tagName,
    made.createElement('aB').tagName,
  ];
});
record('traversal', () => {
  const e = stage('<div>a<b>c<i>d</i></b></div>');
  const walker = document.createTreeWalker(e, NodeFilter.SHOW_ELEMENT, (n) => (n.tagName === 'B' ? NodeFilter.FILTER_SKIP : 1));
  const iterator = document.createNodeIterator(e, NodeFilter.SHOW_TEXT, { acceptNode: () => true });
  const up = document.createTreeWalker(document);
  up.currentNode = document.documentElement;
  return [walker.nextNode(), walker.nextNode(), typeof walker.filter, iterator.nextNode(), up.parentNode(), up.parentNode()];
});
record('Range', () => {
  const e = stage('<div>abc<b id="b">def</b>ghi</div>');
  const r = document.createRange();
  const fresh = r.startContainer === document;
  r.setStart(e.firstChild, 1);
  r.setEnd(e.lastChild, 1);
  const steps = [`${r}`, r.cloneContents().childNodes, r.extractContents().childNodes.length];
  r.insertNode(r.createContextualFragment('<u id="u">x</u>'));
  return [fresh, steps, e.innerHTML, attempt(() => r.setStart(e, 9))];
});
record('Selection', () => {
  const [e, s] = [stage('<p>hello</p>'), getSelection()];
  s.setBaseAndExtent(e.firstChild, 4, e.firstChild, 1);
  return [
    s.rangeCount,
    s.anchorOffset,
    s.focusOffset,
    `${s.getRangeAt(0)}`,
    s.type,
    s.removeAllRanges(),
    s.rangeCount,
    s.anchorNode,
  ];
});
recordLater('MutationObserver', async () => {
  const e = stage('<a href="x" id="i"></a>');
  const seen = [];
  new MutationObserver((records) => seen.push(...records)).observe(e, {
    attributeOldValue: true,
    attributes: true,
    childList: true,
  });
  Object.assign(e, { href: 'y', id: 'j', textContent: 't' });
  e.setAttribute('v-if', '1');
  await 0;
  return seen.map((r) => [r.type, r.attributeName, r.oldValue, r.addedNodes]);
});
