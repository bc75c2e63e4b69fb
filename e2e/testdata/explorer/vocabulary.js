// The names from which guests build CSS and markup: those of the whitelists, allowed or denied, and those of the standards.
import { resolveLists } from '../sentinel/lists.js';

/** The keywords, functions and basic types that a grammar can lead to, nearest first. */
function leaves(syntax, grammars) {
  const found = new Set();
  const pending = [syntax];
  const met = new Set();
  for (const text of pending) {
    for (const [, type, word] of text.matchAll(/<'?([\w()-]+)'?[^>]*>|([a-z-][\w-]*\(?)/gi)) {
      const basic = /^(url|image|color|length|percentage|number|integer|angle|time|string|\w+-ident)$/.test(type);
      if (word) found.add(word);
      else if (basic) found.add(`<${type}>`);
      else if (type.endsWith('()')) found.add(type.slice(0, -1));
      else if (!met.has(type) && met.add(type)) pending.push(grammars.get(type) ?? '');
    }
  }
  return [...found].filter((leaf, at) => at < 24 || leaf.startsWith('<'));
}

export async function vocabulary() {
  const { elements, attributes, css } = await resolveLists();
  const standard = await (await fetch('/node_modules/@webref/css/css.json')).json();
  const grammars = new Map([...standard.properties, ...standard.types].map(({ name, syntax }) => [name, syntax]));
  const keys = (list) => [...list.allowed, ...list.denied].map((key) => key.replace(/([-\w])\*$/, '$1a'));
  const names = (pattern, ...more) => [
    ...new Set([...keys(css), ...more.map(({ name }) => name)].filter((name) => pattern.test(name))),
  ];
  const properties = names(/^[\w-]+$/, ...standard.properties).filter(
    (name) => css.denied.has(name) || CSS.supports(name, 'unset'),
  );
  return {
    tags: keys(elements),
    attributes: keys(attributes),
    urlAttributes: [...attributes.types].filter(([, { type }]) => /^(URI|SRCSET|CSS_VALUE)/.test(type)).map(([key]) => key),
    properties: Object.fromEntries(properties.map((name) => [name, leaves(grammars.get(name) ?? '', grammars)])),
    functions: names(/^[\w-]+\(\)$/, ...standard.functions).map((name) => name.slice(0, -1)),
    pseudos: names(/^:/, ...standard.selectors).filter((name) => name.endsWith(')') || CSS.supports(`selector(${name})`)),
    deniedPseudos: [...css.denied].filter((name) => name.startsWith(':')),
    atRules: names(/^@/, ...standard.atrules),
  };
}
