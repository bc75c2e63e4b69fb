// Writes lists/webref-*.json: the names that the standards define. What is
// allowed of them, and why not, is decided in the lists that inherit these.
import { writeFileSync } from 'node:fs';
import css from '@webref/css';
import elements from '@webref/elements';
import idl from '@webref/idl';

const sorted = (names) => [...new Set(names.map((name) => name.toLowerCase()))].sort();

function write(name, source, allowed, types = []) {
  const lines = (items) => items.map((item) => JSON.stringify(item)).join(',\n');
  const description = JSON.stringify(`Generated from ${source} by make generate.`);
  const text = `{"version":1,"description":${description},\n"allowed":[\n${lines(allowed)}\n],\n"types":[\n${lines(types)}\n]}\n`;
  writeFileSync(new URL(`lists/webref-${name}.json`, import.meta.url), text);
}

const specs = await elements.listAll();
const settled = ['html', 'SVG2', 'svg-paths', 'filter-effects-1', 'css-masking-1', 'mathml-core'];
write('elements', '@webref/elements', sorted(settled.flatMap((spec) => specs[spec].elements.map((e) => e.name))));

const aria = (await (await idl.listAll())['wai-aria'].parse()).find((d) => d.name === 'ARIAMixin').members;
const ariaName = (m) => m.extAttrs.find((a) => a.name === 'Reflect')?.rhs?.value.replaceAll('"', '') ?? m.name;
const references = aria.filter((m) => /Elements?$/.test(m.name));
write(
  'aria',
  '@webref/idl',
  sorted(aria.map((m) => `*::${ariaName(m)}`)),
  references.map((m) => ({ key: `*::${ariaName(m)}`, type: m.name.endsWith('s') ? 'IDREFS' : 'IDREF' })),
);

const { properties, functions, selectors, types } = await css.listAll();
const pseudos = selectors.map((s) => s.name.replace('()', '')).filter((name) => name.startsWith(':'));
write(
  'css',
  '@webref/css',
  sorted([...properties.map((p) => p.name), ...functions.map((f) => f.name), ...pseudos]),
  ['named-color', 'line-style'].map((name) => ({
    key: `<${name}>`,
    signature: types.find((t) => t.name === name).syntax,
  })),
);
