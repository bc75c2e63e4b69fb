// Prints, sorted, every name of an interface, member or field in Web IDL, of a CSS property, and of a built-in of the language.
import { createContext, runInContext } from 'node:vm';
import css from '@webref/css';
import idl from '@webref/idl';

const definitions = Object.values(await idl.parseAll()).flat();
const names = new Set(definitions.flatMap((each) => [each, ...(each.members ?? [])]).map(({ name }) => name));
for (const property of (await css.listAll()).properties) for (const name of property.styleDeclaration ?? []) names.add(name);

const language = runInContext('globalThis', createContext());
const builtIns = Object.getOwnPropertyNames(language).map((name) => Object(language[name]));
const holders = [
  language,
  ...builtIns,
  ...builtIns.map(({ prototype }) => Object(prototype)),
  Object.getPrototypeOf(Uint8Array.prototype),
  Object.getPrototypeOf([].keys()),
  [].keys().next(),
];
for (const holder of holders) for (const name of Object.getOwnPropertyNames(holder)) names.add(name);

names.add('InternalError'); // Firefox's own, by which it is known

console.log([...names].filter(Boolean).sort().join('\n'));
