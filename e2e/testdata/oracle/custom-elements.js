var log = [];
var serial = 0;
var errors = [];
window.onerror = (_message, _file, _line, _column, error) => errors.push(error.name) > 0;
var heard = (task) => {
  [log, errors] = [[], []];
  const result = attempt(task);
  return [result, log.join(' | '), errors];
};
var step = (name, task) => record(name, () => heard(task));

/** Defines a class that logs all that it hears, and gives its name. */
function logging({ name = `a-${serial++}`, base = HTMLElement, options, observed = ['id', 'title', 'x'], inside } = {}) {
  const say = (element, what) => log.push(`${element.getAttribute('n') ?? ''} ${what}`);
  class Logging extends base {
    static observedAttributes = observed;
    constructor() {
      super();
      say(this, `constructed ${this.matches(':defined')} ${this.childNodes.length}`);
      inside?.(this);
    }
    connectedCallback() {
      say(this, `connected ${this.isConnected}`);
    }
    disconnectedCallback() {
      say(this, `disconnected ${this.isConnected}`);
    }
    adoptedCallback(from, to) {
      say(this, `adopted ${from === document} ${to === document}`);
    }
    attributeChangedCallback(...args) {
      say(this, JSON.stringify(args));
    }
  }
  customElements.define(name, Logging, options);
  return name;
}
var fresh = () => class extends HTMLElement {};

for (const name of ['a', 'A-b', 'a-B', '-a', '1-a', 'font-face', 'annotation-xml', 'a-', 'a.b-c_d', 'a-é😀', 'a- b', '', 'a-:!'])
  record(`the name ${name}`, () => [
    customElements.define(name, fresh()),
    document.createElement(name) instanceof customElements.get(name),
  ]);
for (const [what, maker] of Object.entries({ arrow: () => {}, object: {}, none: null, bound: (() => {}).bind() }))
  record(`defining ${what}`, () => customElements.define(`b-${what}`, maker));
record('twice', () => {
  const maker = fresh();
  customElements.define('b-twice', maker);
  return [
    attempt(() => customElements.define('b-twice', fresh())),
    attempt(() => customElements.define('b-again', maker)),
    [customElements.getName(maker), customElements.getName(fresh()), customElements.get('b-again')],
    attempt(() => customElements.getName(1)),
    attempt(() => customElements.define('b-c', fresh(), { extends: 'b-twice' })),
    attempt(() => customElements.define('b-c', fresh(), { extends: 'unheard' })),
  ];
});
step('what define reads', () => {
  const spy = (target) => new Proxy(target, { get: (from, key) => log.push(String(key)) && from[key] });
  function Old() {}
  Old.prototype = spy({ attributeChangedCallback() {} });
  Old.formAssociated = true;
  customElements.define('b-spied', spy(Old));
  log = log.filter((key) => key !== 'toolFillCallback'); // Chromium's own
});
for (const [key, value] of [
  ['observedAttributes', 1],
  ['disabledFeatures', null],
]) {
  record(`bad ${key}`, () => {
    const maker = Object.assign(fresh(), { [key]: value });
    maker.prototype.attributeChangedCallback = () => {};
    return [attempt(() => customElements.define('b-bad', maker)), customElements.get('b-bad')];
  });
}
record('defining while defining', () => {
  let inner;
  customElements.define(
    'b-outer',
    class extends HTMLElement {
      static get disabledFeatures() {
        inner = attempt(() => customElements.define('b-inner', fresh()));
        return [];
      }
    },
  );
  return inner;
});
recordLater('whenDefined', async () => {
  const [first, second] = [customElements.whenDefined('b-late'), customElements.whenDefined('b-late')];
  const maker = fresh();
  customElements.define('b-late', maker);
  const later = customElements.whenDefined('b-late');
  return [first === second, first === later, first instanceof Promise, (await first) === maker, (await later) === maker];
});
recordLater('whenDefined with a bad name', () => customElements.whenDefined('late'));

record('constructors', () => [
  attempt(() => new HTMLElement()),
  attempt(() => new (fresh())()),
  attempt(() => HTMLElement()),
  attempt(() => new (customElements.get(logging({ base: HTMLDivElement })))()),
  attempt(() => new (customElements.get(logging({ base: HTMLDivElement, options: { extends: 'p' } })))()),
]);
step('an old class', () => {
  function Old() {
    return Reflect.construct(HTMLElement, [], Old);
  }
  Object.setPrototypeOf(Old.prototype, HTMLElement.prototype);
  customElements.define('b-old', Old);
  return [new Old(), document.createElement('B-OLD') instanceof Old, new Old().attributes.length, new Old().hasAttributes()];
});
for (const [what, inside] of Object.entries({
  throws: () => null.x,
  'sets an attribute': (e) => e.setAttribute('q', ''),
  'adds a child': (e) => e.append('text'),
  'gets a parent': (e) => document.createElement('p').append(e),
})) {
  step(`a constructor that ${what}`, () => {
    const made = document.createElement(logging({ inside }));
    return [made, made instanceof HTMLUnknownElement, made.matches(':defined')];
  });
  step(`an upgrade that ${what}`, () => {
    const name = `c-${serial++}`;
    const element = stage(`<${name} id=a></${name}>`);
    logging({ name, inside });
    document.body.append(element);
    return element.matches(':defined');
  });
}
step('a constructor that returns another', () => {
  customElements.define(
    'b-other',
    class extends HTMLElement {
      constructor() {
        super();
        // biome-ignore lint/correctness/noConstructorReturn: that is the case
        return document.createElement('p');
      }
    },
  );
  return [document.createElement('b-other'), stage('<b-other></b-other>').matches(':defined')];
});
step('a constructor that constructs its element twice', () => {
  const element = stage('<b-greedy></b-greedy>');
  logging({ name: 'b-greedy', inside: (e) => log.length < 2 && new e.constructor() });
  return element.matches(':defined');
});

var el = logging({
  observed: ['id', 'title', 'x', 'class', 'style', 'data-a', 'hidden', 'onclick', 'aria-label', 'slot', 'lang'],
});
var tag = (n, inner = '') => `<${el} n=${n}>${inner}</${el}>`;
var other = document.implementation.createHTMLDocument('');
for (const [what, edit] of Object.entries({
  setAttribute: (e) => [
    e.setAttribute('x', '1'),
    e.setAttribute('X', '1'),
    e.setAttribute('y', '2'),
    e.removeAttribute('x'),
    e.removeAttribute('x'),
  ],
  reflection: (e) =>
    Object.assign(e, { id: 'i', title: 't', hidden: true, className: 'c', ariaLabel: 'l', slot: 's', lang: 'fr' }) && 1,
  toggle: (e) => [e.toggleAttribute('x'), e.toggleAttribute('x')],
  namespaces: (e) => [
    e.setAttributeNS('urn:a', 'p:x', '1'),
    e.setAttributeNS('urn:a', 'q:x', '2'),
    e.removeAttributeNS('urn:a', 'x'),
  ],
  nodes: (e) => {
    const node = Object.assign(document.createAttribute('title'), { value: '1' });
    e.setAttributeNode(node);
    node.value = '2';
    node.textContent = '3';
    e.attributes.setNamedItem(Object.assign(document.createAttribute('title'), { value: '4' }));
    e.attributes.removeNamedItem('title');
  },
  classList: (e) => [e.classList.add('a', 'b'), e.classList.toggle('a'), e.classList.replace('b', 'c'), (e.classList.value = '')],
  dataset: (e) => [(e.dataset.a = '1'), delete e.dataset.a],
  style: (e) => [
    (e.style.color = 'red'),
    e.setAttribute('style', 'top:1px'),
    e.style.setProperty('top', '2rem'),
    e.removeAttribute('style'),
  ],
  handler: (e) => e.setAttribute('onclick', 'a()'),
  remove: (e) => [e.remove(), e.remove()],
  reinsert: (e) => document.body.append(e),
  moveBefore: (e) => document.body.moveBefore(e, null),
  'a detached parent': (e) => document.createElement('p').appendChild(e),
  replaceWith: (e) => e.replaceWith(e.firstChild),
  replaceChildren: (e) => e.replaceChildren(document.createElement(el)),
  textContent: (e) => (e.textContent = ''),
  innerText: (e) => (e.innerText = 'a'),
  innerHTML: (e) => (e.innerHTML = `${tag(3, tag(4))}<${el} n=5 id=q x=y>`),
  outerHTML: (e) => (e.outerHTML = tag(3)),
  insertAdjacentHTML: (e) => e.insertAdjacentHTML('afterend', tag(3)),
  'detached innerHTML': () => (document.createElement('p').innerHTML = tag(3)),
  'a template': () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: tag(3, tag(4)) });
    const copy = template.content.cloneNode(true);
    log.push(copy.firstChild.matches(':defined'));
    document.importNode(template.content, true);
    log.push('imported');
    customElements.upgrade(copy);
    document.body.append(copy);
  },
  cloneNode: (e) => [(e.id = 'i'), e.cloneNode(true).matches(':defined')],
  'a clone abroad': (e) => other.importNode(e, true).matches(':defined'),
  'creation abroad': () => [
    other.createElement(el).matches(':defined'),
    new DOMParser().parseFromString(tag(3), 'text/html').body.firstChild.matches(':defined'),
  ],
  'there and back': (e) => [
    other.body.append(e),
    log.push('there'),
    e.remove(),
    other.body.append(e),
    log.push('back'),
    document.body.append(e),
  ],
  adoptNode: (e) => [other.adoptNode(e), document.adoptNode(e), document.adoptNode(e)],
  'another namespace': () => document.createElementNS('http://www.w3.org/2000/svg', el).matches(':defined'),
  createElementNS: () => document.createElementNS('http://www.w3.org/1999/xhtml', `p:${el}`).prefix,
  range: (e) => {
    const range = new Range();
    range.selectNode(e);
    range.cloneContents();
    log.push('cloned');
    range.insertNode(range.createContextualFragment(tag(3)));
    range.setStart(e, 0);
    range.extractContents();
  },
  'a shadow tree': (e) => {
    const root = e.firstChild.attachShadow({ mode: 'closed' });
    root.innerHTML = tag(3);
    root.append(document.createElement(el));
    e.remove();
    document.body.append(e);
  },
})) {
  const subject = stage(tag(1, tag(2)));
  step(what, () => edit(subject));
}
step('define upgrades in the order of the tree, with its shadow trees', () => {
  const host = stage('<div><c-order n=1 x=a id=b><c-order n=2></c-order></c-order></div><c-order n=3></c-order>');
  host.attachShadow({ mode: 'closed' }).innerHTML = '<c-order n=0></c-order>';
  const loose = document.createElement('c-order');
  log = [];
  logging({ name: 'c-order' });
  return [
    loose.matches(':defined'),
    document.querySelectorAll('c-order:defined').length,
    document.querySelectorAll(':not(:defined)').length,
  ];
});
step('a constructor that edits', () => {
  stage('<c-edits n=1 x=a></c-edits><c-edits n=2 x=a></c-edits>');
  logging({ name: 'c-edits', inside: (e) => [e.setAttribute('x', 'b'), e.nextSibling?.remove()] });
  document.body.firstChild.setAttribute('x', 'c');
});
step('a callback that edits', () => {
  customElements.define(
    'c-nests',
    class extends HTMLElement {
      connectedCallback() {
        log.push(`in ${this.id}`);
        this.nextSibling?.remove();
        log.push(`out ${this.id}`);
      }
      disconnectedCallback() {
        log.push(`gone ${this.id}`);
        throw new RangeError('x');
      }
    },
  );
  const pair = ['a', 'b'].map((id) => Object.assign(document.createElement('c-nests'), { id }));
  stage('<p></p>').append(...pair);
});
step('connectedMoveCallback', () => {
  const maker = fresh();
  for (const name of ['connected', 'disconnected', 'connectedMove']) maker.prototype[`${name}Callback`] = () => log.push(name);
  customElements.define('c-moves', maker);
  const p = stage('<p></p><c-moves></c-moves>');
  p.moveBefore(p.nextSibling, null);
});
step('observers see no marker', () => {
  const element = stage('<c-seen></c-seen>');
  const observer = new MutationObserver(() => {});
  observer.observe(document.body, { attributes: true, childList: true, subtree: true });
  logging({ name: 'c-seen' });
  return [observer.takeRecords().length, observer.disconnect(), element, element.getAttributeNames()];
});
step('disabled shadow roots', () => {
  stage('<c-flat></c-flat>').attachShadow({ mode: 'open' });
  customElements.define('c-flat', Object.assign(fresh(), { disabledFeatures: ['shadow'] }));
  return document.createElement('c-flat').attachShadow({ mode: 'open' });
});

for (const [extended, base] of Object.entries({
  button: HTMLButtonElement,
  form: HTMLFormElement,
  section: HTMLElement,
  style: HTMLStyleElement,
})) {
  step(`a customized ${extended}`, () => {
    const is = `d-${extended}`;
    const early = stage(`<${extended} is=${is} n=1></${extended}><p is=${is}></p>`);
    const before = early.matches(':defined');
    early.removeAttribute('is');
    logging({ name: is, base, options: { extends: extended } });
    const maker = customElements.get(is);
    const late = document.createElement(extended);
    late.setAttribute('is', is);
    document.body.append(late);
    const all = [
      early,
      early.nextSibling,
      late,
      new maker(),
      document.createElement(extended, { is }),
      early.cloneNode(),
      document.createElement(is),
    ];
    return [before, all.map((each) => [each instanceof maker, each.matches(':defined'), each.getAttribute('is'), each])];
  });
}
record('the specificity of :defined', () => {
  const p = stage('<p class=a></p><style>:defined { top: 1px; left: 1px } .a { top: 2px } p { left: 2px }</style>');
  return [getComputedStyle(p).top, getComputedStyle(p).left];
});
stage('');
