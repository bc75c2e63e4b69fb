// Shadow roots, slots, their markup and their clones.
const make = (tag, html = '') => Object.assign(document.createElement(tag), { innerHTML: html });
const shade = (host, html, init) => Object.assign(host.attachShadow({ mode: 'open', ...init }), { innerHTML: html });
const traits = (root) =>
  root && [root.mode, root.delegatesFocus, root.serializable, root.clonable, root.slotAssignment, root.innerHTML];
const ids = (nodes) => nodes && [...nodes].map((node) => node.id || node.nodeName);
const all = { delegatesFocus: true, serializable: true, clonable: true, slotAssignment: 'manual' };

const tags = 'div span p h1 main my-el a-É é-a a input img slot script style template unknown annotation-xml missing-glyph';
for (const tag of tags.split(' ')) record(`a root on ${tag}`, () => traits(make(tag).attachShadow({ mode: 'open' })));
for (const [namespace, tag] of [
  ['http://www.w3.org/2000/svg', 'my-el'],
  ['http://www.w3.org/1999/xhtml', 'My-El'],
  [null, 'div'],
])
  record(`a root on ${namespace} ${tag}`, () => document.createElementNS(namespace, tag).attachShadow({ mode: 'open' }));
for (const init of [undefined, null, {}, { mode: 'x' }, { mode: 'open', slotAssignment: 'x' }, { mode: 'closed', ...all }])
  record(`init ${JSON.stringify(init)}`, () => traits(make('div').attachShadow(init)));

for (const mode of ['open', 'closed']) {
  const host = stage('<my-el id=h><b id=one slot=a></b>text<i id=two></i><u id=none slot=z></u></my-el><p id=in></p>');
  const root = shade(host, '<label for=in>x</label><input id=in><slot id=a name=a></slot><slot id=rest></slot>', { mode });
  const input = root.getElementById('in');
  record(`${mode}: the root`, () => [
    root,
    root instanceof ShadowRoot,
    root.host,
    root.parentNode,
    root.ownerDocument,
    root.isConnected,
  ]);
  record(`${mode}: from the host`, () => [host.shadowRoot, host.outerHTML, host.attributes.length, host.getAttributeNames()]);
  record(`${mode}: a second`, () => host.attachShadow({ mode }));
  record(`${mode}: roots`, () => [input.getRootNode() === root, input.getRootNode({ composed: true }), input.ownerDocument]);
  record(`${mode}: scope`, () => [
    document.getElementById('in'),
    root.firstChild.control,
    input.labels,
    document.contains(input),
  ]);
  record(`${mode}: queries`, () => [
    root.querySelector('#in'),
    root.querySelectorAll('[name=a]'),
    host.querySelector('[slot=a]'),
  ]);
  record(`${mode}: slots`, () => [...host.childNodes].map((node) => node.assignedSlot));
  record(`${mode}: assigned`, () =>
    [...root.querySelectorAll('slot')].map((s) => [s.name, s.assignedNodes(), s.assignedElements()]),
  );
  for (const name of ['importNode', 'adoptNode']) record(`${mode}: ${name}`, () => document[name](root));
  record(`${mode}: cloneNode`, () => root.cloneNode());
  record(`${mode}: a cycle`, () => input.append(host));
  record(`${mode}: equal`, () => [host.cloneNode(true).isEqualNode(host), host.hasAttributes()]);
  record(`${mode}: a point`, () => {
    const { x, y } = input.getBoundingClientRect();
    const at = (tree) => [tree.elementFromPoint(x + 5, y + 5)?.id, ids(tree.elementsFromPoint(x + 5, y + 5))];
    const caret = (options) => document.caretPositionFromPoint(x + 5, y + 5, options).offsetNode.nodeName;
    return [at(document), at(root), caret({ shadowRoots: [root] }), input.offsetParent.nodeName];
  });
  record(`${mode}: detached`, () => (host.remove(), [input.isConnected, input.getRootNode({ composed: true }).id]));
}

record('flattening', () => {
  const host = stage('<div><slot id=top><b id=hidden></b></slot><i id=light></i></div>');
  const root = shade(host, '<p><slot id=outer></slot><slot id=empty name=e><s id=fallback></s>t<!--c--></slot></p>');
  const slots = [shade(root.firstChild, '<slot></slot>').firstChild, host.firstChild, ...root.querySelectorAll('slot')];
  return slots.map((slot) =>
    [slot.assignedNodes(), slot.assignedNodes({ flatten: true }), slot.assignedElements({ flatten: true })].map(ids),
  );
});
record('manual slots', () => {
  const host = stage('<div><b id=b></b><i id=i></i></div>');
  const slot = shade(host, '<slot></slot>', all).firstChild;
  slot.assign(host.lastChild, host.firstChild);
  return [ids(slot.assignedNodes()), attempt(() => slot.assign(document)), attempt(() => slot.assign([]))];
});
record('parts', () => {
  const element = make('p');
  element.part.add('a', 'b');
  element.part = `${element.part} c`;
  return [element.part, element.outerHTML, element.part === element.part];
});
recordLater('slotchange, and no record of the attaching', async () => {
  const [host, heard] = [stage('<div></div>'), []];
  new MutationObserver((records) => heard.push(...records.map(({ type }) => type))).observe(host, { attributes: true });
  const root = shade(host, '<slot id=s name=a></slot>');
  root.onslotchange = (event) => heard.push([event.target.id, event.bubbles, event.composed]);
  document.addEventListener('slotchange', () => heard.push('document'));
  host.innerHTML = '<b slot=a></b>';
  await new Promise((done) => setTimeout(done));
  return heard;
});

const declared = `<div id=a><template shadowrootmode=open shadowrootserializable shadowrootclonable shadowrootdelegatesfocus><p id=b>
<template shadowrootmode=CLOSED shadowrootserializable><a href=x onclick="">in</a></template></p></template><template shadowrootmode=open>2</template></div>
<a><template shadowrootmode=open>no host</template></a><my-el><template shadowrootmode=open>mine</template></my-el>
<p><template shadowrootmode=x></template></p><template shadowrootmode=open>top</template>
<template><span><template shadowrootmode=open shadowrootserializable shadowrootclonable>t</template></span></template>`;
const views = (node) => [node.innerHTML, node.getHTML(), node.getHTML({ serializableShadowRoots: true })];
record('innerHTML declares none', () => views(make('div', declared)));
record('DOMParser declares none', () => views(new DOMParser().parseFromString(declared, 'text/html').body));
record('parseHTMLUnsafe', () => views(Document.parseHTMLUnsafe(declared).body));
for (const kind of ['div', 'template', 'root']) {
  const target = kind === 'root' ? shade(make('div'), '') : make(kind);
  record(`setHTMLUnsafe on ${kind}`, () => [target.setHTMLUnsafe(declared), views(target)]);
}
{
  const box = stage('<div></div>');
  box.setHTMLUnsafe(declared);
  const [host, mine] = [box.firstChild, box.querySelector('my-el')];
  record('declared traits', () => [traits(host.shadowRoot), views(host), views(host.shadowRoot.firstChild)]);
  record('named roots', () => box.getHTML({ shadowRoots: [mine.shadowRoot] }));
  record('clones', () => [box.cloneNode(true), host.cloneNode(), document.importNode(box, true)].map(views));
  record('a clone of a range', () => {
    const [range, holder] = [new Range(), make('div')];
    range.selectNodeContents(box);
    holder.append(range.cloneContents());
    return views(holder);
  });
  record('attaching in another mode', () => host.attachShadow({ mode: 'closed' }));
  record('attaching again', () => [
    traits(host.attachShadow({ mode: 'open' })),
    attempt(() => host.attachShadow({ mode: 'open' })),
  ]);
}
record('a clone has its handlers', () => {
  const host = make('div');
  shade(host, '<b onclick="window.clicked = this.localName"></b>', { clonable: true });
  host.cloneNode().shadowRoot.firstChild.click();
  return window.clicked;
});
for (const value of ['open', 'CLOSED', 'x'])
  record(`shadowRootMode ${value}`, () => {
    const template = Object.assign(make('template'), { shadowRootMode: value, shadowRootClonable: true });
    return [template.shadowRootMode, template.shadowRootClonable, template.shadowRootSerializable, template.outerHTML];
  });

record('scripts run when their host is connected', () => {
  const [host, inner] = [make('div'), make('p')];
  window.ran = [];
  shade(host, '').append(inner);
  shade(inner, '', { mode: 'closed' }).append(Object.assign(make('script'), { text: 'ran.push(document.currentScript)' }));
  ran.push('before');
  stage('<div></div>').append(host);
  host.shadowRoot.append(Object.assign(make('script'), { text: 'ran.push(2)' }), Object.assign(make('base'), { href: '/x/' }));
  return [ran, document.baseURI];
});
record('composed ranges', () => {
  const outer = shade(stage('<div id=h></div>'), '<b></b><p id=p></p>');
  const inner = shade(outer.lastChild, 'some text', { mode: 'closed' });
  getSelection().setBaseAndExtent(inner.firstChild, 1, inner.firstChild, 3);
  return [[], [outer], [inner]].map((shadowRoots) => {
    const [r] = getSelection().getComposedRanges({ shadowRoots });
    return [r.constructor.name, r.startContainer.nodeName, r.startOffset, r.endContainer.nodeName, r.endOffset];
  });
});
record('references of ARIA', () => {
  const element = stage('<p aria-labelledby="b a c" aria-activedescendant=a></p><i id=a></i><i id=b></i><div></div>');
  const inner = shade(document.body.lastChild, '<b id=inner></b>').firstChild;
  const seen = [ids(element.ariaLabelledByElements), element.ariaActiveDescendantElement, element.ariaControlsElements];
  element.ariaControlsElements = [inner, element.nextSibling];
  inner.ariaActiveDescendantElement = element;
  element.ariaLabelledByElements = null;
  return [
    seen,
    ids(element.ariaControlsElements),
    inner.ariaActiveDescendantElement,
    inner,
    attempt(() => (inner.ariaControlsElements = [1])),
  ];
});
