// Generates arguments from their IDL types, in the kernel's terms, and writes values down for the log.
import { declarations, keyframes, property, pseudoElement, rule, selector, sheet, value } from './css.js';
import { taught } from './extend.js';
import { attributeName, attributeValue, markup, meaningFor, tag } from './markup.js';
import { anyKept, isObject, labelOf, namespaces, objectOf } from './objects.js';
import { chance, either, oneOf, pick, some, words } from './random.js';
import { known, name, number, url } from './text.js';

export const eventType = oneOf(`click click click auxclick dblclick mousedown pointerdown keydown beforeinput input change submit
  invalid focus focusin blur copy cut paste dragstart dragover drop toggle load error`);
const mediaType = oneOf('text/html text/html text/html text/plain text/uri-list image/svg+xml text/xml');
const where = oneOf('beforebegin afterbegin beforeend afterend');
const anyText = () =>
  either(
    name,
    name,
    url,
    tag,
    selector,
    declarations,
    value,
    eventType,
    where,
    () => `${number()}`,
    () => markup(1),
    () => 'a\nb',
  );
const afterName = (given) => attributeValue(`${given.at(-1)}`);
const command =
  oneOf(`insertHTML insertHTML insertImage createLink createLink insertText delete bold indent formatBlock backColor fontName
  insertHorizontalRule insertOrderedList insertParagraph styleWithCSS selectAll paste copy cut undo`);
function commandValue([first]) {
  const given = typeof first === 'string' ? first : ''; // an object would make up its text by coming here again
  return /HTML/.test(given) ? markup() : /Image|Link/.test(given) ? url() : either(tag, value, name);
}
// A collection would look the name up among its items, which throws once the guest has lost their node.
const localAttribute = (_, self) => attributeName(self instanceof Node ? self.localName : undefined);

/** A type says "string" and no more. These say what kind, for each argument of the members that match. */
const hints = [
  [/AttributeNS$/, oneOf('http://www.w3.org/1999/xlink urn:a'), localAttribute, afterName],
  [/Attribute(Node)?$|NamedItem$/, localAttribute, afterName],
  [/(Element|TagName)NS$|createDocument$/, () => pick(namespaces), tag],
  [/createElement$|TagName$/, tag],
  [/querySelector|matches|closest|selectorText/i, () => selector()],
  [/Property(Value|Priority)?$|supports$/, property, (given) => value(given[0]), () => pick(['', 'important'])],
  [/insertRule|appendRule|replace(Sync)?$/, () => rule()],
  [/addRule$/, () => selector(), declarations],
  [/insertAdjacent/, where, () => markup()],
  [/HTML(Unsafe)?$|write(ln)?$|Fragment$|parseFromString/, () => markup(), mediaType],
  [/textContent|Text$|\.text$|\.data$|nodeValue/, () => either(sheet, anyText)],
  [/EventListener$|Event\.(constructor|init)/, eventType],
  [/createEvent$/, oneOf('Event MouseEvent CustomEvent')],
  [/[gs]etData$/, mediaType, () => markup()],
  [/ItemList\.add$/, () => markup(), mediaType],
  [/getContext$/, () => '2d'],
  [/getComputedStyle|pseudoElement/, pseudoElement, pseudoElement],
  [/execCommand|queryCommand/, command, null, commandValue],
  [/Selection\.modify/, oneOf('move extend'), oneOf('forward backward'), oneOf('character word line documentboundary')],
  [/XMLHttpRequest\.open$/, oneOf('GET POST'), url],
  [/fetch$|\.open$|Request\.constructor|Audio\.|Location\.|redirect$/, url],
  [/URL\.(constructor|parse|canParse)/, url, () => location.href],
  [/State$/, null, name, url],
  [/getElementById|namedItem/, name],
];

export const rowFor = (rows, path) => rows.find(([pattern]) => pattern.test(path));

/** The parts of a URL that say where it leads only ever get the values that they have. */
const server = { protocol: location.protocol, host: location.host, hostname: location.hostname, port: location.port };

/**
 * `use` is the member at hand: its `path` and `name`, the receiver `self`, the arguments so far `given`, and the means to
 * `construct` an object and to make a `listener`.
 */
function text(use) {
  if (Object.hasOwn(server, use.name)) return server[use.name];
  if (chance(0.12)) return anyText();
  const hint = (rowFor(taught.hints, use.path) ?? rowFor(hints, use.path))?.[use.given.length + 1];
  if (hint) return hint.length > 0 && hint !== value ? hint(use.given, use.self) : hint();
  const dashed = use.name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (use.path.startsWith('CSSStyleDeclaration') && known.properties[dashed]) return value(dashed);
  return meaningFor(use.name) ?? anyText();
}

const usual = new Set(words('bubbles cancelable composed duration pseudoElement childList subtree attributes identifier target'));

function dictionary(names, use, depth) {
  const fields = names.flatMap((each) => Object.entries(known.dictionaries[each] ?? {}));
  const chosen = fields.filter(([field]) => chance(usual.has(field) ? 0.8 : 1 / (fields.length + 1)));
  const made = ([field, type]) => [field, argument(type, { ...use, path: field, name: field, given: [] }, depth + 1)];
  return { ...Object.fromEntries(chosen.map(made)), ...(chosen.some(([field]) => field === 'duration') && { duration: 9000 }) };
}

/** Runs guest code in the middle of a call, and gives another text each time. */
function fickle(use) {
  const act = use.listener();
  return { toString: () => (act(), text(use)) };
}

export function argument(type, use, depth = 0) {
  if (type === 'string') return chance(0.02) ? fickle(use) : text(use);
  if (type === 'number') return number();
  if (type === 'boolean') return chance(0.6);
  if (type === 'mixed') return chance(0.5) ? number() : text(use);
  if (/animate$|Keyframes$|KeyframeEffect/.test(use.path) && type.data) return keyframes();
  const forms = [
    type.primitive && (() => argument(type.primitive, use)),
    type.interfaces && (() => objectOf(pick(type.interfaces), use.construct)),
    type.callback !== undefined && use.listener,
    type.sequence && (() => some(0, depth < 2 ? 3 : 0, () => argument(type.sequence, use, depth + 1))),
    type.record && (() => ({ [name()]: argument(type.record, use, depth + 1) })),
    type.dictionaries && depth < 3 && (() => dictionary(type.dictionaries, use, depth)),
    type.buffer && (() => new (pick([Uint8Array, Uint8ClampedArray, Float32Array, Float64Array]))(16)),
    (type.any || type.data) && (() => either(anyText, number, anyKept, use.listener, () => ({ a: [name()] }))),
  ].filter(Boolean);
  return forms.length === 0 || chance(type.nullable ? 0.1 : 0.01) ? null : either(...forms);
}

export function written(given) {
  if (typeof given === 'function') return 'listener';
  if (!isObject(given)) return typeof given === 'string' ? JSON.stringify(given) : String(given);
  if (Array.isArray(given)) return `[${given.map(written).join(', ')}]`;
  if (labelOf(given) || Object.getPrototypeOf(given) !== Object.prototype) return labelOf(given) ?? 'object';
  return `{${Object.entries(given).map(([key, each]) => `${key}: ${written(each)}`)}}`;
}
