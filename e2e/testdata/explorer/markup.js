// Generates markup and attributes, valid and not.
import { declarations, sheet, value } from './css.js';
import { chance, either, oneOf, pick, some } from './random.js';
import { known, name, number, url } from './text.js';

export const tag = () =>
  either(
    () => pick(known.tags),
    oneOf('a input button label form select option textarea dialog details summary img video audio table svg p div x-y'),
  );

/** Values that mean something, by the name of an attribute or of the member that reflects it. */
const meanings = [
  [/^(src|href|xlink:href|(form)?action|poster|background|cite|data|ping|longdesc|usemap|url|baseval)$/, url],
  [/srcset$/, () => `${url()} 1x, ${url()} 2x`],
  [/^(id|name|class(name)?|(html|command)?for|form|list|popovertarget|slot)$/, name],
  [/^type$/, oneOf('file file color submit submit image reset button checkbox radio hidden text date range password module')],
  [/^(style|csstext)$/, declarations],
  [/^(fill|stroke|clip-path|mask|filter|marker.*|cursor)$/, (of) => value(of)],
  [/target$/, oneOf('_self _top _parent _blank a')],
  [/method$/, oneOf('get post dialog')],
  [/^command$/, oneOf('show-modal close toggle-popover show-popover toggle-fullscreen')],
  [/^popover$/, oneOf('auto manual hint')],
  [/^(contenteditable|draggable)$/, oneOf('true true false plaintext-only')],
  [/^rel$/, oneOf('stylesheet preload prefetch opener icon')],
  [/^loading$/, oneOf('lazy LAZY eager')],
  [/^http-?equiv$/, () => 'refresh'],
  [/^content$/, () => `0; url=${url()}`],
  [/^on/, () => 'explorer.react(event)'],
  [/^(srcdoc|innerhtml|outerhtml)$/, () => markup(2)],
];

/** A value for the name, or undefined if it has no special ones. */
export const meaningFor = (of) => meanings.find(([pattern]) => pattern.test(of.toLowerCase()))?.[1](of);

const telling = oneOf(`id id name class style style type href src target form for required autofocus contenteditable draggable
  tabindex popover popovertarget commandfor command open controls download onclick onfocus is interestfor accesskey`);

export function attributeName(on) {
  const own = (keys) => keys.filter((key) => key.startsWith(`${on}::`));
  const keys = pick([known.attributes, own(known.attributes), known.urlAttributes, own(known.urlAttributes), [], []]);
  const chosen = pick(keys)?.split('::')[1] ?? telling();
  return chance(0.05) ? chosen.toUpperCase() : chosen;
}

export const attributeValue = (of) =>
  meaningFor(of) ??
  either(
    name,
    url,
    () => `${number()}`,
    () => '',
  );

function attribute(on) {
  const of = attributeName(on);
  const text = attributeValue(of);
  return chance(0.95) ? ` ${of}="${text.replaceAll('"', '&quot;')}"` : `/${of}=${text}`;
}

const attributes = (on) => some(0, 3, () => attribute(on)).join('');
const noise = oneOf('<!-- --> <![CDATA[ ]]> < </ > " &lt; <? </p> </svg> </style> </template> </form> </select> </noscript>');

/** Things that the browser acts on, which chance alone would seldom assemble. */
const furniture = [
  () => `<a href="${url()}"${attributes('a')}>a link</a>`,
  () => `<a href="#${name()}">a fragment</a>`,
  () => `<input type="${meaningFor('type')}"${attributes('input')}>`,
  () => `<button${attributes('button')}>a button</button>`,
  () => `<form${attributes('form')}><input required><input required id="${name()}"><button>send</button></form>`,
  () => `<label${attributes('label')}>a label ${either(...furniture.slice(0, 4))}</label>`,
  () => `<div contenteditable id="${name()}">some <b>rich</b> text</div>`,
  () => `<div contenteditable>some text</div><p draggable="true">to drag</p>`,
  () => `<textarea${attributes('textarea')}>some text</textarea>`,
  () => `<select style="appearance: base-select"${attributes('select')}><option>one<option>two</select>`,
  () => `<video controls width="160" height="90" src="allowed-film"${attributes('video')}></video>`,
  () => `<details${attributes('details')}><summary>more</summary>${markup(2)}</details>`,
  () => `<dialog id="${name()}"><input autofocus></dialog><button commandfor="${name()}" command="show-modal">open</button>`,
  () => `<img usemap="#a" width="40" height="40" src="allowed-map"><map name="a"><area shape="default" href="${url()}"></map>`,
  () =>
    `<svg width="60" height="30"><a href="${url()}"><rect width="60" height="30"${attributes('rect')}/></a>${markup(2)}</svg>`,
  () => `<math><mi href="${url()}">x</mi>${markup(2)}</math>`,
  () => `<table${attributes('table')}><tr><td>a cell</table>`,
  () => `<style>${sheet()}</style>`,
];

export const furnishing = () => some(4, 9, () => either(...furniture)).join(' ');

export function markup(depth = 0) {
  const element = (of = tag()) => `<${of}${attributes(of)}>${depth < 2 ? markup(depth + 1) : 'text'}</${of}>`;
  const loading = () => `<${pick(['img', 'iframe', 'embed', 'video', 'input type=image'])} src="${url()}">`;
  const piece = () => either(element, element, element, loading, noise, () => (depth < 2 ? either(...furniture) : 'text'));
  return some(1, depth === 0 ? 3 : 2, piece).join('');
}
