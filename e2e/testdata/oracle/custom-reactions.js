var log = [];
var serial = 0;
var whole = (element) => {
  const range = new Range();
  range.selectNodeContents(element);
  return range;
};
var XHTML = 'http://www.w3.org/1999/xhtml';
var step = (name, task) => record(name, () => [(log = []), attempt(task), log.join(' ')].slice(1));
window.onerror = (_message, _file, _line, _column, error) => log.push(error?.name) > 0;

function define({ base = HTMLElement, tag, observed = [], statics } = {}) {
  class Logging extends base {
    static observedAttributes = observed;
    constructor() {
      super();
      log.push('made');
    }
  }
  for (const name of ['connected', 'disconnected', 'adopted', 'formAssociated', 'formReset', 'formDisabled'])
    Logging.prototype[`${name}Callback`] = (first) => log.push(name + (typeof first === 'boolean' ? first : ''));
  Logging.prototype.attributeChangedCallback = (...args) => log.push(JSON.stringify(args));
  Logging.is = `e-${serial++}`;
  customElements.define(Logging.is, Object.assign(Logging, statics), { extends: tag });
  return Logging;
}
var Plain = define();
var tag = `<${Plain.is}></${Plain.is}>`;
var shade = (host, markup = '', init = {}) => Object.assign(host.attachShadow({ mode: 'open', ...init }), { innerHTML: markup });

var documents = {
  constructed: () => new Document(),
  cloned: () => document.cloneNode(false),
  xhtml: () => document.implementation.createDocument(XHTML, 'html'),
};
for (const [kind, make] of Object.entries(documents)) {
  const top = () => {
    const other = make();
    return other.documentElement ?? other.appendChild(other.createElement('html'));
  };
  step(`into a ${kind} document`, () => {
    const [parent, element] = [top(), new Plain()];
    parent.append(element);
    log.push('|');
    element.remove();
  });
  step(`into a shadow tree of a ${kind} document`, () => {
    const parent = top();
    const host = parent.appendChild(parent.ownerDocument.createElementNS(XHTML, 'div'));
    const element = host.attachShadow({ mode: 'closed' }).appendChild(new Plain());
    log.push('|');
    element.remove();
    log.push('|');
    host.remove();
  });
  step(`into a detached parent of a ${kind} document`, () => void make().createElementNS(XHTML, 'div').append(new Plain()));
  step(`a host goes into a ${kind} document`, () => {
    const host = document.createElement('div');
    shade(host).append(new Plain());
    top().append(host);
  });
}
step('into a template', () => void document.createElement('template').content.append(new Plain()));
step('out of a template', () => {
  const template = document.createElement('template');
  template.content.append(new Plain());
  log = [];
  stage('<p></p>').append(template.content);
});

for (const [what, [markup, edit]] of Object.entries({
  outerText: [`<p>${tag}</p>`, (e) => (e.firstChild.outerText = '')],
  deleteRow: [`<table><tr><td>${tag}`, (e) => e.deleteRow(0)],
  deleteCell: [`<table><tr><td>${tag}`, (e) => e.rows[0].deleteCell(0)],
  caption: [`<table><caption>${tag}`, (e) => (e.caption = null)],
  deleteTHead: [`<table><thead><tr><td>${tag}`, (e) => e.deleteTHead()],
  text: [`<a>${tag}</a>`, (e) => (e.text = '')],
  output: [`<output>${tag}</output>`, (e) => (e.value = '')],
  reset: [`<form><output>${tag}</output></form>`, (e) => e.reset()],
  'select length': ['<select><option></select>', (e) => [e.options[0].append(new Plain()), (e.length = 0)]],
  'options index': ['<select><option></select>', (e) => [e.options[0].append(new Plain()), (e.options[0] = null)]],
  deleteContents: [`<p>${tag}</p>`, (e) => whole(e).deleteContents()],
  surround: ['<p>a</p>', (e) => whole(e).surroundContents(new Plain())],
  setHTMLUnsafe: ['<p></p>', (e) => e.setHTMLUnsafe(`<span><template shadowrootmode=open>${tag}</template></span>`)],
  'a clonable root': ['<p></p>', (e) => [shade(e, tag, { clonable: true }), e.cloneNode()]],
  'a detached root': ['<p></p>', () => shade(document.createElement('p'), tag)],
  'detached adjacent': ['<p></p>', () => document.createElement('p').insertAdjacentHTML('afterbegin', tag)],
  'detached outerHTML': ['<p><b></b></p>', (e) => [e.remove(), (e.firstChild.outerHTML = tag)]],
  'a failed insertion': ['<p></p>', (e) => attempt(() => e.append(new Plain(), e))],
  'a fragment': [`<p>${tag}</p>`, (e) => new DocumentFragment().append(e)],
  itself: [`<p>${tag}</p>`, (e) => e.replaceChild(e.firstChild, e.firstChild)],
}))
  step(`reactions of ${what}`, () => {
    const element = stage(markup);
    log = [];
    edit(element);
  });

for (const [name, settings] of Object.entries({
  div: {
    dir: 'rtl',
    accessKey: 'a',
    draggable: true,
    spellcheck: false,
    translate: false,
    tabIndex: 1,
    contentEditable: 'true',
    popover: 'auto',
    role: 'img',
    inert: true,
  },
  a: { href: '#a', target: 'x', rel: 'x', download: 'x', referrerPolicy: 'origin' },
  button: { disabled: true, formAction: '#a', formMethod: 'post', formNoValidate: true, name: 'n', type: 'reset', value: 'v' },
  img: { alt: 'a', useMap: '#m', width: 1, crossOrigin: 'anonymous', sizes: '1px', isMap: true, decoding: 'sync' },
  form: { method: 'post', action: '#a', target: 't' },
  details: { open: true },
  meta: { name: 'a', content: 'b', httpEquiv: 'c' },
  style: { media: 'print' },
  video: { controls: true, loop: true, preload: 'none' },
}))
  for (const [key, value] of Object.entries(settings))
    step(`${name}.${key}`, () => {
      const base = document.createElement(name).constructor;
      const element = new (define({ base, tag: name, observed: [key.toLowerCase(), 'http-equiv'] }))();
      element[key] = value;
      element[key] = value;
    });
step('a style that is edited', () => {
  const { style } = new (define({ observed: ['style'] }))();
  style.cssText = 'color: red';
  style.setProperty('color', 'red', 'important');
  style.cssFloat = 'left';
  style['border-width'] = '1px';
  style.removeProperty('color');
});
step('an attribute from another element', () => {
  const Observing = define({ observed: ['title'] });
  const [a, b] = [new Observing(), new Observing()];
  a.title = 'a';
  b.setAttributeNode(a.removeAttributeNode(a.attributes[0]));
  b.attributes[0].nodeValue = 'b';
});
for (const name of 'abbr area audio base body br canvas col dialog head html input link option picture script select slot table td template textarea title track'.split(
  ' ',
))
  step(`a customized ${name}`, () => {
    const Made = define({ base: document.createElement(name).constructor, tag: name });
    const made = [new Made(), document.createElement(name, { is: Made.is })];
    return [...made, made[0].cloneNode()].map((each) => [each instanceof Made, each.localName, each.outerHTML]);
  });
record('what cannot be extended', () =>
  ['a:p', 'bgsound', 'P', 'svg', ''].map((name) => attempt(() => define({ tag: name }).length)),
);
step('HTMLElement itself as a definition', () => [
  attempt(() => customElements.define('e-self', HTMLElement)),
  attempt(() => new HTMLElement()),
]);
step('a prefix', () => {
  const made = document.createElementNS(XHTML, `p:${Plain.is}`);
  return [made instanceof Plain, made.tagName, made.cloneNode().prefix];
});
step('is on an autonomous element', () => document.createElement(Plain.is, { is: 'e-other' }).outerHTML);
record('interfaces of undefined elements', () =>
  ['e-none', 'none', 'e-É'].map((name) => [
    document.createElement(name).constructor.name,
    document.createElement(name).matches(':defined'),
  ]),
);

var Control = define({ statics: { formAssociated: true } });
step('a control', () => {
  const form = stage(
    `<form id=f><fieldset><label>a<${Control.is} name=n id=c></${Control.is}></label></fieldset></form><label for=c></label>`,
  );
  const control = form.querySelector('#c');
  const internals = control.attachInternals();
  form.firstChild.disabled = true;
  form.firstChild.disabled = false;
  control.toggleAttribute('disabled');
  control.toggleAttribute('disabled');
  form.reset();
  internals.setFormValue('v');
  internals.setValidity({ valueMissing: true }, 'm');
  const found = [
    internals.labels.length,
    form.elements.n === control,
    [...new FormData(form)],
    form.checkValidity(),
    control.matches(':invalid'),
    form.nextSibling.control === control,
  ];
  return found;
});
record('states', () => {
  const element = stage(tag);
  const { states } = element.attachInternals();
  return [
    states.add('a b') === states,
    states.add('c').size,
    element.matches(':state(c)'),
    [...states.entries()],
    states.delete('c'),
    String(states),
    CustomStateSet.prototype.keys === CustomStateSet.prototype.values,
  ];
});
stage('');
