// The calls that the kernel serves by a remembered verdict, beside those just like them that need Go.
var p = stage('<p data-a-b="1" style="top:1px;  left:2px"><b id="x" class="c">t</b></p>');
for (const [name, value] of [
  ['width', '10px'],
  ['width', '2rem'],
  ['width', 'calc(1px + 2vw)'],
  ['width', '10'],
  ['width', ''],
  ['margin', '1rem 2px'],
  ['margin', '3px'],
  ['transform', 'translate(1px, 2%) ROTATE(3deg)'],
  ['color', '#0AF'],
  ['--free', ' a , 1px'],
  ['--free', '2rem'],
  ['Top', '4px'],
  ['unheard', '1px'],
]) {
  record(`${name}: ${value}`, () => {
    p.style.setProperty(name, value);
    const byMethod = [p.style.getPropertyValue(name), p.getAttribute('style')];
    p.style[name] = value;
    return [byMethod, p.style[name], name.startsWith('--') || getComputedStyle(p).getPropertyValue(name)];
  });
}
record('a property that is registered after its first use', () => {
  p.style.setProperty('--late', '1px');
  CSS.registerProperty({ name: '--late', syntax: '<length>', inherits: false, initialValue: '0px' });
  p.style.setProperty('--late', '1in');
  p.style.setProperty('--late', '2pt');
  return [p.style.getPropertyValue('--late'), getComputedStyle(p).getPropertyValue('--late')];
});
record('priority, and a computed style', () => [
  p.style.setProperty('top', '5px', 'important'),
  p.style.getPropertyPriority('top'),
  attempt(() => (getComputedStyle(p).top = '1px')),
]);
record('data', () => {
  Object.assign(p.dataset, { someKey: 1, id: 'a', none: undefined, '-x': 2 });
  return [
    p.dataset.aB,
    p.dataset['a-b'],
    p.dataset.missing,
    p.dataset['-x'],
    attempt(() => (p.dataset['a-b'] = 1)),
    p.getAttributeNames(),
  ];
});
record('tokens', () => [
  p.firstChild.classList.value,
  `${p.firstChild.classList}`,
  attempt(() => p.firstChild.classList.supports('c')),
]);
record('copies', () => {
  const holder = stage('<div><i onclick="this.id = 1"></i><template><u onclick="this.id = 2"></u></template></div><hr id=a>');
  const [handled, plain] = [holder.cloneNode(true), document.importNode(holder.nextSibling)];
  for (const each of [handled.firstChild, document.importNode(handled.lastChild.content, true).firstChild])
    handled.appendChild(each).click();
  return [handled, plain, plain instanceof HTMLHRElement, holder.cloneNode(), attempt(() => document.importNode(document))];
});
record('plain markup', () => {
  const table = stage('<table></table>');
  const observer = new MutationObserver(() => {});
  observer.observe(table, { childList: true });
  table.innerHTML = '<tr><td id="a"><a href="b.html" v-if="c">d</a></td></tr>';
  return [table.innerHTML, observer.takeRecords().map(({ addedNodes }) => addedNodes), table.querySelector('#a a').href];
});
record('the text of a style in SVG', () => {
  const svg = stage('<svg><style></style><g></g></svg>');
  svg.firstChild.innerHTML = 'g { top: 3px }';
  return getComputedStyle(svg.lastChild).top;
});
stage('');

var names = (path) => path.map((each) => (each === window ? 'window' : each.nodeName));

for (const markup of [
  '<b class="a" id="b">1</b>',
  '<b title=a>1 &amp; <i>2',
  '<a href="#x" target="_self">1</a>',
  '<td>1</td><tr><td>2',
  '<b foo="1" draggable="true">1</b><!---->',
  '<form><input name="a"></form>',
  '<my-own is="a-b">1</my-own>',
  '<svg font-size="2rem"><text fill="red">1</text></svg>',
  '',
]) {
  record(`markup twice, in several tags: ${markup}`, () =>
    ['div', 'div', 'tbody', 'select', 'textarea', 'template', 'my-host', 'div'].map((tag) => {
      const element = stage('<div></div>').appendChild(document.createElement(tag));
      element.innerHTML = markup;
      if (tag === 'div') for (const where of ['afterbegin', 'beforeend', 'afterend']) element.insertAdjacentHTML(where, markup);
      return [element.parentNode.innerHTML, element.querySelector('#b')?.id, element.querySelector('a')?.getAttribute('href')];
    }),
  );
}

record('markup that was plain before an element was defined', () => {
  const box = stage('<div></div>');
  const log = [];
  box.innerHTML = '<late-one></late-one>';
  customElements.define(
    'late-one',
    class extends HTMLElement {
      connectedCallback() {
        log.push('in');
      }
      disconnectedCallback() {
        log.push('out');
      }
    },
  );
  for (const markup of ['<b></b>', '<late-one></late-one>', '<b></b>']) log.push((box.innerHTML = markup));
  return log;
});

for (const name of [
  'foo',
  'Foo',
  '_ngcontent-c1',
  'a:b',
  'hidden',
  'href',
  'target',
  'onclick',
  'style',
  'autofocus',
  'a b',
  '',
]) {
  record(`the attribute "${name}"`, () => {
    const link = stage('<a></a>');
    const state = () => [link.getAttribute(name), link.hasAttribute(name), link.hasAttributes(), link.getAttributeNames()];
    const steps = [
      () => link.toggleAttribute(name),
      () => link.toggleAttribute(name, true),
      () => link.setAttribute(name, name === 'href' ? '#a' : ''),
      () => link.toggleAttribute(name, false),
      () => link.toggleAttribute(name, undefined),
      () => link.removeAttribute(name),
    ];
    return [state(), ...steps.map((step) => [step(), state()])];
  });
}

record('searches of the document', () => {
  stage('<p class="found"><my-own class="found"></my-own></p>');
  const count = (name, ...all) => all.map((each) => document[name](each).length);
  return [
    count('getElementsByClassName', 'found', 'found none', ''),
    count('getElementsByTagName', 'my-own', 'MY-OWN', 'html', 'HTML'),
  ];
});

record('what lasts', () => {
  const own = stage('<my-own></my-own>');
  const before = [own.tagName, own.nodeName, own.localName, own.shadowRoot, own.ownerDocument === document];
  const root = own.attachShadow({ mode: 'open' });
  const other = document.implementation.createDocument(null, 'a');
  other.documentElement.append(own);
  return [
    before,
    own.shadowRoot === root,
    own.localName,
    own.ownerDocument === other,
    other.documentElement.nodeName,
    other.body,
  ];
});

for (const [markup, act] of [
  ['<button>', () => {}],
  ['<button disabled>', () => {}],
  ['<span>', (target) => target.click()],
  ['<input type="checkbox">', () => {}],
  ['<input type="CheckBox">', (_, event) => event.preventDefault()],
  ['<input type="radio">', () => {}],
  ['<button type="reset">', (target) => target.nextSibling.append(target)],
  ['<button type="reset">', (target, event) => [target.nextSibling.append(target), event.preventDefault()]],
  ['<label for="toggled">', () => {}],
]) {
  for (const shadow of [false, true]) {
    record(`a click on ${markup}${shadow ? ' in a shadow tree' : ''}: ${act}`, () => {
      const box = stage('<div></div>');
      const tree = shadow ? box.attachShadow({ mode: 'open' }) : box;
      tree.innerHTML = markup;
      tree.appendChild(document.createElement('form')).innerHTML = '<input id="toggled" type="checkbox">';
      const [target, log] = [tree.firstChild, []];
      for (const type of ['click', 'change', 'reset'])
        box.addEventListener(type, (e) =>
          log.push([type, names(e.composedPath()).slice(0, 3), e.defaultPrevented, e.view === window]),
        );
      target.addEventListener('click', (event) => act(target, event));
      target.click();
      return [log, target.checked, tree.querySelector('#toggled').checked];
    });
  }
}

record('an event that the guest has made', () => {
  const target = stage('<p></p>');
  const event = new MouseEvent('a', { clientX: 3, clientY: 4, composed: true, view: window });
  const read = () => [
    event.x,
    event.clientY,
    event.pageX,
    event.view === window,
    event.relatedTarget,
    event.cancelable,
    event.composed,
  ];
  return [read(), target.dispatchEvent(event), target.dispatchEvent(event), read(), event.timeStamp <= performance.now()];
});

record('a click that is dispatched again when its checkbox changes', () => {
  const tree = stage('<div></div>').attachShadow({ mode: 'open' });
  tree.innerHTML = '<input type="checkbox"><b></b>';
  const log = [];
  let click;
  tree.firstChild.onclick = (event) => (click = event);
  tree.firstChild.onchange = () =>
    log.push(attempt(() => [tree.lastChild.dispatchEvent(click), click.eventPhase, click.cancelBubble]));
  tree.firstChild.click();
  return log;
});

record('a property that a sheet has named with an escape before it is registered', () => {
  const target = stage('<style>q { --sp\\65lt: 1in }</style><q></q>').nextSibling;
  const before = getComputedStyle(target).getPropertyValue('--spelt');
  CSS.registerProperty({ name: '--spelt', syntax: '<length>', inherits: false, initialValue: '0px' });
  return [before, getComputedStyle(target).getPropertyValue('--spelt')];
});
