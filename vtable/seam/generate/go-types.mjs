// How each type of the seam is written, read and passed on in Go.
import { named } from './model.mjs';

const acronyms = /\b(Url|Id|Json|Api|Xhr)(?=[A-Z]|$)/g;

export const exported = (name) =>
  name.replace(/(?:^|[ #]+)(\w)/g, (_, letter) => letter.toUpperCase()).replace(acronyms, (word) => word.toUpperCase());

const reserved = new Set(['type', 'func', 'real', 'error', 'range', 'select', 'default', 'new', 'len', 'copy']);

export const local = (name) => (reserved.has(name) ? `${name}Arg` : name.replace(/Id$/, 'ID'));

const primitives = {
  boolean: ['bool', 'Bool', 'false'],
  long: ['int', 'Int', '0'],
  double: ['float64', 'Float', '0'],
  DOMString: ['string', 'Str', '""'],
  RawJSON: ['string', 'Str', '""'],
};

/** The dictionaries that Go reads, and so needs a reader for. */
export const read = new Set();

/**
 * Gives a type's name in Go, its zero, and the code that reads it from a Value
 * and makes it something that js.Of takes. A nullable string or enum is null when empty.
 */
export function goType({ generic, idlType, nullable }) {
  const same = (code) => code;
  const text = (code) => (nullable ? `js.OrNull(${code})` : code);
  if (generic === 'sequence' && !nullable) {
    const item = goType(idlType[0]);
    if (item.name === 'js.Value') return { name: '[]js.Value', zero: 'nil', from: (v) => `${v}.Items()`, to: same };
    return {
      name: `[]${item.name}`,
      zero: 'nil',
      from: (v) => `each(${v}, func(item js.Value) ${item.name} { return ${item.from('item')} })`,
      to: (code) => `js.ListOf(${code})`,
    };
  }
  if (primitives[idlType]) {
    const [name, method, zero] = primitives[idlType];
    return { name, zero, from: (v) => `${v}.${method}()`, to: name === 'string' ? text : same };
  }
  switch (!generic && named(idlType)?.type) {
    case 'enum':
      return { name: idlType, zero: '""', from: (v) => `${idlType}(${v}.Str())`, to: (code) => text(`string(${code})`) };
    case 'interface':
      return { name: idlType, zero: '0', from: (v) => `${idlType}(${v})`, to: (code) => `js.Value(${code})` };
    case 'dictionary':
      return {
        name: (nullable ? '*' : '') + idlType,
        zero: 'nil',
        from: (v) => read.add(idlType) && `read${idlType}(${v})`,
        to: same,
      };
    default:
      return { name: 'js.Value', zero: 'js.Undefined', from: same, to: same };
  }
}
