var log = [];
var step = (name, task) => record(name, () => [(log = []), attempt(task), log.join(' ')].slice(1));
var shade = (host, markup = '', init = {}) => Object.assign(host.attachShadow({ mode: 'open', ...init }), { innerHTML: markup });

record('hosts', () =>
  ['a', 'h1', 'input', 'main', 'none', 'font-face', 'script', 'slot'].map((name) =>
    attempt(() => shade(document.createElement(name)).mode),
  ),
);
record('a root as a node', () => {
  const root = shade(stage('<div></div>'), '<p id=a></p>');
  return [
    [
      root.nodeName,
      root.isConnected,
      root.ownerDocument === document,
      root.baseURI === document.baseURI,
      root.parentNode,
      root instanceof DocumentFragment,
    ],
    [
      () => root.cloneNode(),
      () => document.importNode(root),
      () => document.adoptNode(root),
      () => root.append(root.host),
      () => new ShadowRoot(),
      () => root.append(document.createAttribute('a')),
    ].map(attempt),
    [
      document.contains(root.firstChild),
      root.compareDocumentPosition(document) & 1,
      root.querySelector(':scope > p'),
      root.querySelector(':host > p'),
      root.firstChild.closest(':host'),
      root.firstChild.matches(':host > p'),
      window.a,
    ],
    [root.fullscreenElement, root.pointerLockElement, 'onslotchange' in root, root.styleSheets.length],
  ];
});
record('markup beside a child of a root', () => {
  const root = shade(stage('<div></div>'), '<p></p>');
  root.firstChild.insertAdjacentHTML('afterend', '<td>a');
  root.firstChild.outerHTML = '<tr>b';
  return root.innerHTML;
});
record('what a root hides from its document', () => {
  shade(stage('<div></div>'), '<title>t</title><base href=/x/><form name=f></form><img name=i><a href=#a name=n></a>');
  return [
    document.title,
    document.baseURI.endsWith('/x/'),
    document.forms.length,
    document.images.length,
    document.getElementsByName('n').length,
  ];
});
step('currentScript', () => {
  const root = shade(stage('<div></div>'));
  root.append(Object.assign(document.createElement('script'), { text: 'log.push(String(document.currentScript))' }));
});
step('window.event', () => {
  const root = shade(stage('<div></div>'), '<p></p>');
  for (const node of [root.firstChild, root, root.host]) node.addEventListener('e', (event) => log.push(window.event === event));
  root.firstChild.dispatchEvent(new Event('e', { bubbles: true, composed: true }));
});
record('offsets', () => {
  const host = stage('<div style="position: relative; padding: 3px"><b>a</b></div>');
  const root = shade(host, '<div style="position: relative; margin: 10px"><slot></slot><i>b</i></div>');
  return [
    host.firstChild.offsetParent === host,
    host.firstChild.offsetLeft,
    root.querySelector('i').offsetParent === root.firstChild,
    root.firstChild.offsetParent === host,
  ];
});
step('offsetX', () => {
  const root = shade(stage('<div style="padding: 20px"></div>'), '<p style="margin: 5px">a</p>');
  for (const node of [root.firstChild, root.host])
    node.addEventListener('mousedown', (event) => log.push([event.offsetX, event.offsetY].map(Math.round)));
  root.firstChild.dispatchEvent(new MouseEvent('mousedown', { clientX: 60, clientY: 50, bubbles: true, composed: true }));
});
record('points', () => {
  const root = shade(stage('<div></div>'), '<p style="margin: 0; height: 50px">text</p>');
  const names = (from) => from.elementsFromPoint(20, 15).map((each) => each.localName);
  return [
    names(root),
    names(document),
    root.elementFromPoint(20, 15).localName,
    document.caretPositionFromPoint(20, 15, { shadowRoots: [root] }).offsetNode,
  ];
});
record('getHTML', () => {
  const host = stage('<div><p></p></div>');
  const root = shade(host.lastChild, '<slot name=a></slot>', {
    mode: 'closed',
    delegatesFocus: true,
    clonable: true,
    serializable: true,
  });
  return [host.getHTML(), host.getHTML({ serializableShadowRoots: true }), host.lastChild.getHTML({ shadowRoots: [root] })];
});
record('templates', () => {
  const template = document.createElement('template');
  const read = () => [
    template.shadowRootMode,
    template.shadowRootDelegatesFocus,
    template.shadowRootClonable,
    template.shadowRootSerializable,
  ];
  const before = read();
  Object.assign(template, { shadowRootMode: 'OPEN', shadowRootDelegatesFocus: true, shadowRootClonable: true });
  return [before, read(), template.outerHTML];
});
record('declared roots', () => {
  const host = stage('<div></div>');
  host.setHTMLUnsafe(
    `<p>a<template shadowrootmode=open>1</template>b<template shadowrootmode=closed>2</template></p><a><template shadowrootmode=open></template></a><template><p><template shadowrootmode=open shadowrootclonable>3</template></p></template>`,
  );
  return [
    host.innerHTML,
    host.firstChild.childNodes.length,
    host.firstChild.shadowRoot.innerHTML,
    host.lastChild.content.cloneNode(true).firstChild.shadowRoot.innerHTML,
  ];
});
record('dir and lang', () => {
  const root = shade(stage('<div dir=rtl lang=fr></div>'), '<p></p>');
  return [root.firstChild.matches(':dir(rtl)'), root.firstChild.matches(':lang(fr)')];
});
record('assign', () => {
  const host = stage('<div><b></b>a</div>');
  const slot = shade(host, '<slot></slot>', { slotAssignment: 'manual' }).firstChild;
  return [
    attempt(() => slot.assign([host.firstChild])),
    attempt(() => slot.assign(document.createComment(''))),
    slot.assign(host.lastChild, host.firstChild),
    slot.assignedNodes(),
  ];
});
recordLater('slotchange and observers', async () => {
  log = [];
  const host = stage('<div></div>');
  const root = shade(host, '<slot></slot>');
  root.onslotchange = (event) => log.push(event.type, event.composed, event.cancelable);
  new MutationObserver(() => log.push('records')).observe(host, { childList: true });
  host.append(document.createElement('p'));
  await new Promise((done) => setTimeout(done));
  return log.join();
});
recordLater('the end', () => stage(''));
