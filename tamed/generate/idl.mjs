// Prints the signatures of the interfaces named on standard input, from
// @webref/idl and the .webidl files under tamed/, in the format that vtable/idl.go reads.
import { readdirSync, readFileSync } from 'node:fs';
import idl from '@webref/idl';
import { parse } from 'webidl2';

const definitions = Object.values(await idl.parseAll()).flat();
const byName = new Map();
for (const d of definitions) byName.set(d.name, [...(byName.get(d.name) ?? []), d]);
const main = (name) => byName.get(name)?.find((d) => !d.partial);
const extended = (item, name) => item.extAttrs?.find((a) => a.name === name);
const extendedValue = (item, name) => extended(item, name)?.rhs?.value?.replaceAll?.('"', '');

const folder = new URL('..', import.meta.url);
const ownFiles = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.webidl'));
const own = new Map();
for (const d of ownFiles.sort().flatMap((name) => parse(readFileSync(new URL(name, folder), 'utf8')))) {
  if (own.has(d.name)) own.get(d.name).members.push(...d.members);
  else own.set(d.name, d);
}
const ownMembers = new Set([...own.values()].flatMap((d) => d.members));

function idOf(m) {
  if (m.type === 'constructor') return 'constructor';
  if (m.special === 'stringifier' && ownMembers.has(m)) return 'toString';
  return m.name && (extended(m, 'Hidden') ? '#' : '') + m.name;
}

/** Our own signature of a member takes the place of all the standards' overloads. */
function membersOf(name) {
  const ours = own.get(name)?.members ?? [];
  const standard = standardMembersOf(name).map((m) => ours.find((each) => idOf(each) === idOf(m)) ?? m);
  return [...new Set([...standard, ...ours])];
}

function standardMembersOf(name) {
  const mixins = definitions.filter((d) => d.type === 'includes' && d.target === name).map((d) => d.includes);
  return [name, ...mixins].flatMap((n) => byName.get(n) ?? []).flatMap((d) => d.members ?? []);
}

const dictionaries = new Set();
const numeric = /^(unrestricted |unsigned )?(byte|octet|short|long|long long|float|double)$/;

// Adds one IDL type to a union, in the kernel's terms (see web/kernel/wrappers/idl-types.ts).
function addType(union, type, holder = {}) {
  if (type.nullable) union.nullable = true;
  if (extended(type, 'LegacyNullToEmptyString') || extended(holder, 'LegacyNullToEmptyString')) union.nullIsEmpty = true;
  const primitive = (kind) => {
    union.primitive = union.primitive && union.primitive !== kind ? 'mixed' : kind;
  };
  const name = type.idlType;
  const definition = typeof name === 'string' ? main(name) : undefined;
  if (type.union) for (const member of name) addType(union, member);
  else if (type.generic === 'record') union.record = addType({}, name[1]);
  else if (type.generic === 'Promise') union.any = true;
  else if (type.generic) union.sequence = addType(union.sequence ?? {}, name[0]);
  else if (/^(DOM|USV|Byte|CSSOM)String$/.test(name) || definition?.type === 'enum') primitive('string');
  else if (numeric.test(name)) primitive('number');
  else if (name === 'boolean') primitive('boolean');
  else if (name === 'any') union.any = true;
  else if (name === 'object') union.data = true;
  else if (name === 'Serializable') union.serial = true;
  else if (/Array$|ArrayBuffer$|^DataView$/.test(name)) union.buffer = true;
  else if (definition?.type === 'typedef') addType(union, definition.idlType);
  else if (definition?.type === 'callback') union.callback = '';
  else if (definition?.type === 'callback interface')
    union.callback = definition.members.find((m) => m.type === 'operation').name;
  else if (definition?.type === 'dictionary') {
    dictionaries.add(name);
    union.dictionaries = [...new Set([...(union.dictionaries ?? []), name])];
  } else if (name !== 'undefined') {
    const known = name === 'WindowProxy' ? 'Window' : name;
    if (exposed.includes(known)) union.interfaces = [...new Set([...(union.interfaces ?? []), known])];
  }
  return union;
}

const format = (value) => JSON.stringify(value).replace(/\{"primitive":("\w+")\}/g, '$1');
const row = (...fields) => console.log(fields.join('\t'));

/** Our own signature keeps what the standards say of reactions. */
const reacting = new Set();
const reacts = (m) => extended(m, 'CEReactions') || reacting.has(idOf(m));

function printOperation(kind, name, overloads) {
  const params = [];
  for (const overload of overloads) {
    overload.arguments.forEach((arg, i) => {
      params[i] = addType(params[i] ?? {}, arg.idlType, arg);
    });
  }
  const required = Math.min(...overloads.map((o) => o.arguments.filter((a) => !a.optional && !a.variadic).length));
  const flags = [`required=${required}`];
  if (overloads.some((o) => o.arguments.at(-1)?.variadic)) flags.push('variadic');
  if (extended(overloads[0], 'Unscopable')) flags.push('unscopable');
  if (reacts(overloads[0])) flags.push('reacts');
  if (overloads[0].special === 'static') flags.push('static');
  if (overloads[0].idlType?.generic === 'Promise') flags.push('promise');
  if (main(overloads[0].idlType?.idlType)?.type === 'dictionary') flags.push('givesDictionary');
  row(kind, name, flags.join(' '), format(params));
}

function printAttribute(m, isElement) {
  if (/EventHandler$/.test(m.idlType.idlType)) return row('handler', m.name, '', '');
  const flags = m.readonly ? ['readonly'] : [];
  if (m.special === 'static') flags.push('static');
  if (reacts(m)) flags.push('reacts');
  const reflect = [
    'Reflect',
    'ReflectURL',
    'ReflectSetter',
    'ReflectNonNegative',
    'ReflectPositive',
    'ReflectPositiveWithFallback',
  ].find((a) => extended(m, a));
  if (reflect && isElement) flags.push(`reflect=${extendedValue(m, reflect) ?? m.name.toLowerCase()}`);
  if (extended(m, 'ReflectURL')) flags.push('url');
  if (extended(m, 'PutForwards')) flags.push(`forward=${extendedValue(m, 'PutForwards')}`);
  return row('attribute', idOf(m), flags.join(' '), format([addType({}, m.idlType, m)]));
}

/** In the order that a browser reads them: the inherited first, and then by name. */
function fieldsOf(name) {
  const { inheritance } = main(name);
  return [...(inheritance ? fieldsOf(inheritance) : []), ...membersOf(name).sort((a, b) => (a.name < b.name ? -1 : 1))];
}

const exposed = readFileSync(0, 'utf8').split(/\s+/).filter(Boolean).sort();
console.log('Generated from @webref/idl by make generate.');
for (const name of exposed.filter((each) => main(each) || own.has(each))) {
  const members = membersOf(name);
  reacting.clear();
  for (const m of standardMembersOf(name)) if (extended(m, 'CEReactions')) reacting.add(idOf(m));
  const iterable = members.find((m) => /^((async_)?iterable|setlike)$/.test(m.type));
  const iteration =
    { setlike: 'set', async_iterable: 'async' }[iterable?.type] ?? (iterable?.idlType.length === 2 ? 'pairs' : 'values');
  // WebGL's 700 constants are read from the browser, which keeps them out of the download.
  const nativeConstants = /^(WebGL2?RenderingContext$|[A-Z]+_)/.test(name) ? 'nativeConstants' : '';
  row('\ninterface', name, iterable ? `iterable=${iteration}` : nativeConstants, main(name)?.inheritance ?? '');
  const seen = new Set();
  for (const m of members) {
    const id = idOf(m);
    const isStatic = m.special === 'static';
    if (!id || seen.has(id + isStatic) || (nativeConstants && m.type === 'const')) continue;
    seen.add(id + isStatic);
    if (m.type === 'const') row('const', id, '', Number(m.value.value));
    else if (m.type === 'attribute') printAttribute(m, name !== 'ElementInternals');
    else if (m.type === 'operation')
      printOperation(
        'operation',
        id,
        members.filter((o) => idOf(o) === id && (o.special === 'static') === isStatic),
      );
    else if (!extended(m, 'HTMLConstructor'))
      printOperation(
        'operation',
        id,
        members.filter((o) => o.type === 'constructor'),
      );
  }
}
for (const name of dictionaries) {
  row('\ndictionary', name, '', format(Object.fromEntries(fieldsOf(name).map((m) => [m.name, addType({}, m.idlType, m)]))));
}
