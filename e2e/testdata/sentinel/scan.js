// Checks a guest's real DOM against the whitelists and the real forms of docs/architecture.md.
import { StyleScan } from './styles.js';

const neverReal = new Set(['script', 'style', 'link', 'meta', 'title', 'base', 'noscript']);
const tokens = (text) => text.split(/[ \t\n\f\r]+/).filter(Boolean);
const isName = (text) => text === '' || (text.startsWith(':') && !text.endsWith('__'));
const isPart = (text) => text.endsWith('___');
// Nodes belong to either realm, so instanceof says nothing of them.
const isShadow = (node) => node?.nodeType === Node.DOCUMENT_FRAGMENT_NODE && !!node.host;
const isDocument = (root) => isShadow(root) && root.firstElementChild?.classList.contains('vdoc-html___');
const isFrame = (e) => isDocument(e.parentNode) || (/^(head|body)$/.test(e.localName) && isDocument(e.parentNode?.parentNode));

const acts = (element) => /^(HTML\w+|SVGA)Element$/.test(element.constructor.name);

/** What Domita sets itself, whatever the lists say, and on which elements it must be. */
const fixed = {
  'form::method': { value: /^dialog$/, on: 'form' },
  'a::target': { value: /^_blank$/, on: 'a[*|href]' },
  'area::target': { value: /^_blank$/, on: 'area[href]' },
  'video::controlslist': { value: /nofullscreen/ },
  'video::disablepictureinpicture': { value: /^/ },
};
const required = Object.entries(fixed).filter(([, { on }]) => on);

/** The virtual document in the box of a nested one. */
function documentIn(box) {
  for (let part = box; part?.localName === 'div'; part = (part.shadowRoot ?? part).firstElementChild) {
    if (isDocument(part.shadowRoot)) return part.shadowRoot;
  }
}

function ruleFor({ allowed, denied, types, floor }, tag, name) {
  const family = /^(data-|aria-|on)/.exec(name)?.[0];
  const keys = [name, ...(family ? [`${family}*`] : [])].flatMap((each) => [`${tag}::${each}`, `*::${each}`, each]);
  if (family === 'on' || keys.some((key) => denied.has(key)) || !keys.some((key) => allowed.has(key))) return null;
  const [own, least] = [types, floor.types].map((all) => keys.map((key) => all.get(key)).find(Boolean) ?? {});
  const values = typeof own.values === 'string' ? own.values.split(',') : own.values;
  return {
    type: ((least.type !== 'NONE' && least.type) || own.type || 'NONE').toUpperCase(),
    values: values?.map((value) => value.trim().toLowerCase()).concat(own.valueless ? [''] : []),
    pattern: own.pattern && new RegExp(`^(?:${own.pattern})$`),
  };
}

// Domita can vet the formatting that the browser's editor makes only at the `input` that follows, so only what stays counts.
const formatting = /^(b|i|u|br|div|p|span|font)$/;
let editing = false;
addEventListener(
  'beforeinput',
  ({ isTrusted }) => {
    if (!isTrusted) return;
    editing = true;
    setTimeout(() => (editing = false));
  },
  true,
);

export class Scan {
  #rules = new Map();
  #roots = new WeakSet();
  #observer = new MutationObserver((records) => this.#changed(records));

  /** `vetted` tells whether a policy gave a URL. */
  constructor(root, lists, vetted, report) {
    const reference = (url) => url.startsWith('#:') || url === '#' || vetted(url);
    Object.assign(this, { root, lists, reference, report, styles: new StyleScan(lists.css, reference, report) });
    this.#enter(root);
  }

  /** Changes are checked as they come, since what is gone by the end of a test has had its effect. */
  #enter(root) {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
  }

  #changed(records) {
    if (!editing) return this.#check(records, () => true);
    setTimeout(() => this.#check(records, (node) => node.isConnected || !formatting.test(node.localName)));
  }

  #check(records, counts) {
    const [added, changed] = [new Set(), new Set()];
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes' && counts(target)) changed.add(target);
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE && counts(node)) added.add(node);
    }
    for (const element of changed) if (!documentIn(element)) this.#element(element);
    this.#trees([...added], new Set());
  }

  #trees(pending, met, eachRoot) {
    while (pending.length > 0) {
      const node = pending.pop();
      if (met.has(node)) continue;
      met.add(node);
      if (isShadow(node)) {
        this.#enter(node);
        eachRoot?.(node);
      } else if (node.nodeType === Node.ELEMENT_NODE) {
        const nested = node.classList.contains('vdoc-box___') && documentIn(node);
        if (nested) {
          pending.push(nested);
          continue;
        }
        this.#element(node);
        if (node.shadowRoot) pending.push(node.shadowRoot);
        if (node.localName === 'template' && node.content) pending.push(node.content);
      }
      for (let child = node.firstElementChild; child; child = child.nextElementSibling) pending.push(child);
    }
  }

  #element(element) {
    const realTag = element.localName.toLowerCase();
    const standIn = realTag.startsWith('x_');
    const tag = standIn
      ? realTag.replace(/^x_|-\d+__$/g, '').replace(/_(..)/g, (_, hex) => String.fromCharCode(`0x${hex}`))
      : realTag;
    const framed = isFrame(element) || element.matches('.vdoc-html___, .vdoc-html___ > :is(head, .vdoc-body___)');
    if (!standIn && !framed && (neverReal.has(tag) || !this.lists.elements.allowed.has(tag))) this.report(`<${tag}> is real`);
    for (const [key, { on }] of required) {
      const name = key.split('::')[1];
      if (key.startsWith(`${realTag}::`) && acts(element) && element.matches(on) && !element.hasAttribute(name))
        this.report(`<${tag}> has no ${name}`);
    }
    if (!element.hasAttributes()) return;
    for (const { name, value } of element.attributes) {
      if (/^data-[-_]|^xmlns(:|$)/.test(name) || fixed[`${tag}::${name}`]?.value.test(value)) continue;
      const own = framed && /^(html|body)$/.test(tag) && name === 'class';
      const text = own ? value.replace(/(vdoc-(html|body)|cajaModule-\w+)___/g, '').trim() : value;
      if (!(own && text === '') && !this.#fits(element, tag, name.toLowerCase(), text))
        this.report(`<${realTag}> has ${name}="${value.slice(0, 200)}"`);
    }
  }

  #fits(element, tag, name, value) {
    const key = `${tag}::${name}`;
    if (!this.#rules.has(key)) this.#rules.set(key, ruleFor(this.lists.attributes, tag, name));
    const rule = this.#rules.get(key);
    if (!rule) return false;
    const { type, values, pattern } = rule;
    const within = (text) => (values?.includes(text.toLowerCase()) ?? true) && (!pattern || pattern.test(text));
    switch (type) {
      case 'ID':
      case 'IDREF':
      case 'GLOBAL_NAME':
      case 'LOCAL_NAME':
        return isName(value) && within(value.slice(1));
      case 'IDREFS':
        return tokens(value).every(isName);
      case 'CLASS':
      case 'CLASSES':
        return within(value) && !tokens(value).some((token) => token.endsWith('__'));
      case 'URI':
        return this.reference(value);
      case 'SRCSET':
        return value.split(', ').every((candidate) => this.reference(candidate.split(' ')[0]));
      case 'URI_FRAGMENT':
        // A use element may name the sanitized copy of a sprite.
        return (tag === 'use' ? /^(blob:[^#]*)?#/ : /^#/).test(value) && isName(value.slice(value.indexOf('#') + 1));
      case 'FRAME':
      case 'FRAME_TARGET':
        return value === '_blank';
      case 'STYLE':
        this.styles.declarations(element.style ?? [], `the style of <${tag}>`);
        return true;
      case 'CSS_VALUE':
        // The browser reads these as names and times, and requests nothing for them.
        if (/^(export)?parts?$/.test(name)) return tokens(value.replace(/[,:]/g, name === 'part' ? '' : ' ')).every(isPart);
        if (name === 'begin' || name === 'end') return !/accesskey/i.test(value);
        this.styles.value(value, `${name} of <${tag}>`);
        return true;
      default:
        return /^(NONE|NMTOKENS?|MEDIA_QUERY)$/.test(type) && within(value);
    }
  }

  /** Checks all that is there now, sheets included, and returns the shadow roots. */
  everything() {
    const roots = [];
    this.#changed(this.#observer.takeRecords());
    this.#trees([this.root], new Set(), (root) => roots.push(root));
    for (const root of roots) this.styles.root(root, isDocument(root));
    return roots;
  }

  end() {
    this.everything();
    this.#observer.disconnect();
  }
}
