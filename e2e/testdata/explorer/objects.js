// The objects that a guest has met, by interface, and how to come by more.
import { sheet } from './css.js';
import { taught } from './extend.js';
import { below, chance, pick, words } from './random.js';
import { known, name, url } from './text.js';

/** The declarations by name, as Go describes them to the kernel. */
export const declared = new Map();
export const namespaces = ['http://www.w3.org/1999/xhtml', 'http://www.w3.org/2000/svg', 'http://www.w3.org/1998/Math/MathML'];
export const isObject = (value) => Object(value) === value;

const pools = new Map();
const labels = new WeakMap();
let serial = 0;

/** The declared interfaces of an object, its own first. */
export function interfacesOf(object) {
  const chain = [];
  let iface = declared.get(Object.prototype.toString.call(object).slice(8, -1));
  for (; iface; iface = declared.get(iface.parent)) chain.push(iface);
  return chain;
}

export const labelOf = (object) => labels.get(object);

/** Keeps a value, or the values in it, for later steps. */
export function keep(value) {
  if (!isObject(value) || labels.has(value)) return value;
  if (value instanceof Promise) value.then(keep, keep);
  if (Array.isArray(value)) value.slice(0, 3).forEach(keep);
  const chain = interfacesOf(value);
  if (chain.length > 0) labels.set(value, `${chain[0].name}_${serial++}`);
  for (const iface of chain) {
    if (!pools.has(iface.name)) pools.set(iface.name, []);
    const pool = pools.get(iface.name);
    pool[pool.length < 6 ? pool.length : below(6)] = value;
  }
  return value;
}

/** The guest's own shadow roots. */
export const roots = [];
/** The document, or at times one of the latest of those. */
// A root that the guest has lost has no host.
export const anyTree = () => (chance(0.4) && pick(roots.slice(-3).filter(({ host }) => host))) || document;
export const anyElement = () => keep(pick(anyTree().querySelectorAll(':not(html, head, head *, body)')) ?? document.body);
export const anyKept = () => pick(pick([...pools.values()]));

let tagsByInterface;

function newElement(of) {
  if (!tagsByInterface) {
    tagsByInterface = new Map();
    for (const namespace of namespaces) {
      for (const tag of [...known.tags, ...svgNames]) {
        try {
          const [own] = interfacesOf(document.createElementNS(namespace, tag));
          for (let iface = own; iface; iface = declared.get(iface.parent)) {
            if (!tagsByInterface.has(iface.name)) tagsByInterface.set(iface.name, []);
            tagsByInterface.get(iface.name).push([namespace, tag]);
          }
        } catch {} // the whitelist denies it
      }
    }
  }
  const args = pick(tagsByInterface.get(of) ?? []);
  if (!args) return undefined;
  const element = document.createElementNS(...args);
  if (chance(0.8)) (args[0] === namespaces[1] ? svg() : document.body).append(element);
  return element;
}

/** The whitelist's keys have no letter case, but SVG's names do. */
const svgNames = [
  ...words('clipPath foreignObject linearGradient radialGradient textPath'),
  ...words(`Blend ColorMatrix ComponentTransfer Composite ConvolveMatrix DiffuseLighting DisplacementMap DistantLight DropShadow Flood
    FuncR GaussianBlur Image Merge MergeNode Morphology Offset PointLight SpecularLighting SpotLight Tile Turbulence`).map(
    (name) => `fe${name}`,
  ),
];
export const placed = (element) => document.body.appendChild(element);
export const svg = () => document.querySelector('svg') ?? placed(document.createElementNS(namespaces[1], 'svg'));
export const styled = (text) => placed(Object.assign(document.createElement('style'), { textContent: text })).sheet;
const firstRule = (text) => () => styled(text).cssRules[0];
const context = () => placed(document.createElement('canvas')).getContext('2d');
const offscreen = (kind) => new OffscreenCanvas(9, 9).getContext(kind);
export const holding = (tag, innerHTML) => placed(Object.assign(document.createElement(tag), { innerHTML }));
const animation = () => anyElement().animate({ opacity: [1, 0.5] }, 9000);
const xml = () => new DOMParser().parseFromString('<a/>', 'text/xml');

function transfer() {
  const data = new DataTransfer();
  data.items.add(new File(['text'], name()));
  return data;
}

/** Objects that no constructor makes and that random steps would be slow to find. All others come as results. */
const recipes = Object.assign(taught.recipes, {
  Animation: animation,
  AnimationEffect: () => animation().effect,
  KeyframeEffect: () => animation().effect,
  Attr: () => pick(anyElement().attributes) ?? document.createAttribute('title'),
  CDATASection: () => xml().createCDATASection('text'),
  CSSKeyframeRule: () => styled('@keyframes a { to { top: 0 } }').cssRules[0].cssRules[0],
  CSSKeyframesRule: firstRule('@keyframes a { to { top: 0 } }'),
  CSSMediaRule: firstRule('@media all { * { top: 0 } }'),
  CSSStyleDeclaration: () => (chance(0.8) ? anyElement().style : getComputedStyle(anyElement())),
  CSSStyleRule: firstRule('* { top: 0 }'),
  CSSStyleSheet: () => styled(sheet()),
  CSSSupportsRule: firstRule('@supports (top: 0) { * { top: 0 } }'),
  CaretPosition: () => document.caretPositionFromPoint(20, 20),
  CanvasGradient: () => context().createLinearGradient(0, 0, 1, 1),
  CanvasPattern: () => context().createPattern(document.createElement('canvas'), 'repeat'),
  CanvasRenderingContext2D: context,
  CryptoKey: () => crypto.subtle?.generateKey({ name: 'HMAC', hash: 'SHA-256' }, true, ['sign', 'verify']),
  DOMTokenList: () => anyElement().classList,
  DataTransferItem: () => transfer().items[0],
  Document: () => (chance(0.2) && document.createVirtualDocument ? placed(document.createVirtualDocument()) : document),
  DocumentType: () => document.implementation.createDocumentType('html', '', ''),
  FontFace: () => new FontFace(name(), `url("${url()}")`),
  Geolocation: () => navigator.geolocation,
  ImageData: () => new ImageData(2, 2),
  ImageBitmap: () => offscreen('2d').canvas.transferToImageBitmap(),
  ImageBitmapRenderingContext: () => offscreen('bitmaprenderer'),
  OffscreenCanvasRenderingContext2D: () => offscreen('2d'),
  PerformanceNavigation: () => performance.navigation,
  PerformanceTiming: () => performance.timing,
  PerformanceMeasure: () => performance.measure(name()),
  MediaQueryList: () => matchMedia('(min-width: 1px)'),
  NodeChannel: () => window.channel,
  NodeIterator: () => document.createNodeIterator(anyElement()),
  ProcessingInstruction: () => xml().createProcessingInstruction('a', 'b'),
  RadioNodeList: () => holding('form', '<input type=radio name=a><input type=radio name=a>').elements.a,
  SVGTransform: () => svg().createSVGTransform(),
  Selection: () => getSelection(),
  Text: () => placed(document.createTextNode('some text')),
  StaticRange: () => new StaticRange({ startContainer: anyElement(), startOffset: 0, endContainer: anyElement(), endOffset: 0 }),
  TextDecoder: () => new TextDecoder(),
  TextMetrics: () => context().measureText('text'),
  TreeWalker: () => document.createTreeWalker(anyElement()),
  Window: () => window,
  XPathExpression: () => document.createExpression('//*'),
  XPathResult: () => document.evaluate('//* | //@*', anyElement(), null, 4 + below(6)),
});

/** An object of an interface, or undefined. `construct` calls a constructor with generated arguments. */
export function objectOf(of, construct) {
  const pool = pools.get(of) ?? [];
  if (pool.length > 0 && chance(0.6)) return pick(pool);
  try {
    if (/^(Node|EventTarget|(HTML)?Element)$/.test(of) && chance(0.7)) return anyElement();
    const heirs = Object.keys(recipes).filter((each) => declared.get(each)?.parent === of);
    const recipe = recipes[of] ?? (of.endsWith('Element') ? () => newElement(of) : recipes[pick(heirs)]);
    const made = keep(recipe?.() ?? construct(of));
    return made && !(made instanceof Promise) ? made : pick(pool);
  } catch {
    return pick(pool);
  }
}
