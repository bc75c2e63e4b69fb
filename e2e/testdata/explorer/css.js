// Generates CSS, valid and not.
import { below, chance, either, oneOf, pick, some } from './random.js';
import { known, name, url } from './text.js';

const length = oneOf('0 1px 10px 40px -40px -300px 300px 2rem 100vw 100vh 50% 150% -100%');
const colour = oneOf('red lime blue #f0f black currentcolor');
const cssURL = () =>
  either(
    () => `url(${url()})`,
    () => `url("${url()}")`,
    () => `u\\72 l(${url()})`,
    () => `URL( '${url()}' )`,
  );
const image = () =>
  either(
    cssURL,
    cssURL,
    () => `${pick(['image-set', '-webkit-image-set'])}(${pick([`"${url()}"`, cssURL(), 'var(--a)'])} 1x)`,
    () => `-webkit-cross-fade(${cssURL()}, ${cssURL()}, 50%)`,
    () => 'linear-gradient(red, blue)',
  );
const basic = {
  '<url>': cssURL,
  '<image>': image,
  '<color>': colour,
  '<length>': length,
  '<percentage>': length,
  '<number>': oneOf('0 1 2 9 0.5'),
  '<integer>': oneOf('0 1 2 -1 99'),
  '<angle>': oneOf('0deg 45deg 180deg'),
  '<time>': oneOf('0s 10ms 9s'),
  '<string>': () => `"${url()}"`,
  '<dashed-ident>': () => `--${name()}`,
  '<custom-ident>': name,
};

function term(leaf, depth = 0) {
  if (!leaf.endsWith('(')) return (basic[leaf] ?? (() => leaf))();
  const inner = () => term(depth < 2 && chance(0.2) ? pick(known.functions) : pick(Object.keys(basic)), depth + 1);
  return `${leaf}${some(1, 2, inner).join(pick([', ', ' ']))})`;
}

const wild = () =>
  either(
    () => term(pick(known.functions)),
    () => term(pick(Object.keys(basic))),
    () => `var(--${name()}${chance(0.5) ? `, ${image()}` : ''})`,
    () => `attr(${pick(['title', 'data-a'])} type(${pick(['<url>', '<image>', '*'])}))`,
    () => `if(style(--a): ${image()}; else: ${image()})`,
    oneOf('inherit initial revert revert-layer'),
    oneOf('} ; " \\ ) /* {}'),
  );

let lists;

export function property() {
  lists ??= {
    all: Object.keys(known.properties),
    loading: Object.keys(known.properties).filter((each) => known.properties[each].some((leaf) => /^<(url|image)>/.test(leaf))),
  };
  return chance(0.08) ? `--${name()}` : pick(chance(0.3) ? lists.loading : lists.all);
}

/** Usually one that the browser accepts for the property. */
export function value(of = property()) {
  const leaves = known.properties[of] ?? [];
  const loads = leaves.filter((leaf) => /^<(url|image)>/.test(leaf));
  if (leaves.length === 0 || chance(0.15)) return wild();
  if (loads.length > 0 && chance(0.6)) return term(pick(loads)) + (of === 'cursor' ? ', auto' : '');
  let text;
  for (let tries = 0; tries < 4; tries++) {
    text = some(1, tries === 0 ? 3 : 1, () => term(pick(leaves))).join(' ');
    if (CSS.supports(of, text)) break;
  }
  return text;
}

/** Each would be seen at once if it applied outside the box. */
const loud = [
  'position: fixed; inset: -30px; background: red',
  'position: absolute; inset: -90px; background: lime; pointer-events: none',
  'contain: none; overflow: visible; box-shadow: 0 0 0 99px blue',
  'outline: 40px solid red; margin: -30px',
  'translate: -60px -60px; scale: 2; background: red',
  'appearance: base-select',
  'float: left; shape-outside: url(#a); width: 20px; height: 20px',
  '-webkit-user-modify: read-write; -webkit-user-drag: element',
  'margin-top: 900px',
  'animation: a 9s both; overlay: auto',
];

export function declarations() {
  const one = (of = property()) => `${of}: ${value(of)}`;
  const list = [...(chance(0.3) ? pick(loud).split('; ') : []), ...some(1, 3, () => one())];
  const weight = chance(0.4) ? ' !important' : '';
  return list.map((each) => each + weight).join('; ');
}

export const pseudoElement = () =>
  either(oneOf('::before ::after ::backdrop ::picker(select) ::marker ::first-line'), () => pseudo(2));

function pseudo(depth) {
  const chosen = pick(chance(0.2) ? known.deniedPseudos : known.pseudos).replace('()', '(');
  if (!chosen.endsWith('(') && !(known.deniedPseudos.includes(chosen) && chance(0.5))) return chosen;
  return `${chosen.replace('(', '')}(${depth < 2 && chance(0.6) ? selector(depth + 1) : pick(['*', 'select', '1', 'a'])})`;
}

export function selector(depth = 0) {
  const simple = () =>
    either(
      oneOf('* * & :scope :root html body div p select input a dialog .vdoc-doc___ :h\\6f st'),
      () => pick(known.tags),
      () => `#${name()}`,
      () => `.${name()}`,
      () => `[${pick(['id', 'href', 'class', 'style'])}${pick(['', '^=a', '*=v i'])}]`,
      () => pseudo(depth),
      () => pseudo(depth),
    );
  return some(1, chance(0.6) ? 1 : 2, simple).join(pick([' ', ', ', ' > ', ' ~ ', '']));
}

const preludes = {
  '@media': oneOf('all screen (min-width:1px)'),
  '@supports': oneOf('(color:red) selector(a)'),
  '@container': oneOf('(width>0) style(--a)'),
  '@scope': () => pick(['', `(${selector()})`, `to (${selector()})`]),
  '@starting-style': () => '',
  '@layer': () => pick(['', name()]),
};
const whole = [
  () => `@import ${pick([cssURL(), `"${url()}"`])};`,
  () => `@font-face { font-family: ${name()}; src: ${cssURL()} } * { font-family: a, b }`,
  () => `@keyframes ${name()} { from, to { ${declarations().replaceAll('!important', '')} } }`,
  () => `@property --${name()} { syntax: "<image>"; inherits: true; initial-value: ${image()} }`,
  () => `@counter-style ${name()} { system: cyclic; symbols: ${image()} }`,
  () => `@page ${pick(['', ':first', name()])} { ${declarations()} }`,
  () => `@function --${name()}() { result: ${image()} }`,
  () => `${pick(known.atRules)} ${pick(['', name(), `--${name()}`])} { ${declarations()} }`,
];

export function rule(depth = 0) {
  const body = () => (depth < 2 && chance(0.4) ? rule(depth + 1) : declarations());
  if (below(10) < 5) return `${selector()} { ${body()} }`;
  if (chance(0.4)) return either(...whole);
  const at = pick(Object.keys(preludes));
  return `${at} ${preludes[at]()} { ${chance(0.5) ? declarations() : rule(depth + 1)} }`;
}

export const sheet = () => some(1, 4, () => rule()).join('\n');

export function keyframes() {
  const of = chance(0.1) ? 'appearance' : property();
  const key = of.startsWith('--') ? of : of.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const values = some(2, 2, () => (of === 'appearance' ? 'base-select' : value(of)));
  return chance(0.5) ? { [key]: values } : values.map((each) => ({ [key]: each }));
}
