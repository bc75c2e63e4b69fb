// Writes Go's side of the seam.
import { exported, goType, local, read } from './go-types.mjs';
import { attribute, attributeValue, comment, constantGroups, GENERATED, named, ofType, services } from './model.mjs';

const doc = (item) =>
  comment(item)
    .map((line) => `// ${line}\n`)
    .join('');
const isVoid = (member) => member.idlType.idlType === 'undefined';
const parameters = (args) => args.map((arg) => `${local(arg.name)} ${goType(arg.idlType).name}`);
const passed = (args) => args.map((arg) => goType(arg.idlType).to(local(arg.name)));

function constantsOf(group) {
  const { name } = group;
  const typed = name !== 'Handle' && name !== 'Fixed';
  const members = group.members.map(
    (each) => `${doc(each)}${name === 'Fixed' ? '' : name}${exported(each.name)} ${typed ? name : ''} = ${each.value.value}`,
  );
  return `${doc(group)}${typed ? `type ${name} int32\n\n` : ''}const (\n${members.join('\n')}\n)`;
}

function enumOf(each) {
  const members = each.values.map(({ value }) => `${each.name}${exported(value)} ${each.name} = "${value}"`);
  return `${doc(each)}type ${each.name} string\n\nconst (\n${members.join('\n')}\n)`;
}

function jsonFieldOf({ name, idlType, required }) {
  const field = `r.${exported(name)}`;
  const kind = idlType.generic || named(idlType.idlType)?.type;
  const writers = {
    sequence: `jsonList(out, ${field})`,
    dictionary: `${field}.AppendJSON(out)`,
    typedef: `append(out, ${field}...)`,
  };
  const scalar = { bool: 'jsonBool', int: 'jsonInt' }[goType(idlType).name];
  const value = (writers[kind] ?? (scalar ? `${scalar}(out, ${field})` : `jsonName(out, string(${field}))`)).replace(
    'out',
    `jsonKey(out, "${name}")`,
  );
  return required ? `out = ${value}` : `if ${field} != ${goType(idlType).zero} {\nout = ${value}\n}`;
}

function dictionaryOf(dictionary) {
  const { name, members } = dictionary;
  const fields = members.map((each) => `${doc(each)}${exported(each.name)} ${goType(each.idlType).name}`);
  const struct = `${doc(dictionary)}type ${name} struct {\n${fields.join('\n')}\n}\n\n`;
  if (attribute(dictionary, 'JSON')) {
    return `${struct}func (r ${name}) AppendJSON(out []byte) []byte {\nout = append(out, '{')\n${members.map(jsonFieldOf).join('\n')}\nreturn append(out, '}')\n}`;
  }
  if (read.has(name)) {
    const values = members.map((each) => `${exported(each.name)}: ${goType(each.idlType).from(`v.Get("${each.name}")`)},`);
    return `${struct}func read${name}(v js.Value) ${name} {\nreturn ${name}{\n${values.join('\n')}\n}\n}`;
  }
  const field = (type, code) => (type.name.startsWith('*') ? `orNull(${code})` : type.to(code));
  const values = members.map((each) => `"${each.name}", ${field(goType(each.idlType), `r.${exported(each.name)}`)},`);
  return `${struct}func (r ${name}) Handle() js.Value {\nreturn record(\n${values.join('\n')}\n)\n}`;
}

function mechanismsOf(definition) {
  const single = attribute(definition, 'Singleton');
  const [head, self] = single ? ['func ', 'js.Kernel'] : [`func (o ${definition.name}) `, 'js.Value(o)'];
  const methods = definition.members.flatMap((member) => {
    const [name, type] = [exported(member.name), goType(member.idlType)];
    if (member.type === 'attribute') {
      const getter = `${doc(member)}${head}${name}() ${type.name} { return ${type.from(`${self}.Get("${member.name}")`)} }`;
      return member.readonly
        ? getter
        : [getter, `${head}Set${name}(to ${type.name}) { ${self}.Set("${member.name}", ${type.to('to')}) }`];
    }
    const [takes, args] = [`(${parameters(member.arguments)})`, [`"${member.name}"`, ...passed(member.arguments)]];
    const forms = [
      attribute(member, 'Later') && `Later${name}${takes} { js.Later(${self}, ${args}) }`,
      attribute(member, 'Tail') && `Tail${name}${takes} js.Pending { return js.Tail(${self}, ${args}) }`,
    ].filter(Boolean);
    const call = `${self}.Call(${args})`;
    if (forms.length === 0 || attribute(member, 'Now'))
      forms.push(`${name}${takes} ${isVoid(member) ? `{ ${call} }` : `${type.name} { return ${type.from(call)} }`}`);
    return forms.map((form) => doc(member) + head + form);
  });
  return [single ? [] : `${doc(definition)}type ${definition.name} js.Value`, methods].flat();
}

function serviceOf(service, id) {
  const [name, args, type] = [exported(service.name), service.arguments, goType(service.idlType)];
  const guest = !attribute(service, 'NoGuest');
  const result = attribute(service, 'Deferred') ? 'js.Pending' : isVoid(service) ? '' : type.name;
  const call = `f(${[...(guest ? ['G{Guest(guest)}'] : []), ...args.map((arg, i) => goType(arg.idlType).from(`args.At(${i})`))]})`;
  let body = result === 'js.Pending' ? `return ${call}` : `return ${type.to(call)}`;
  if (!result) body = `${call}; return js.Undefined`;
  else if (result[0] === '*') body = `if result := ${call}; result != nil { return *result }; return nil`;
  const bound = args.filter((arg) => !arg.optional);
  const later = `(${id}, js.List(${passed(bound)}))`;
  const takes = `${name}(${parameters(bound)})`;
  return [
    `${doc(service)}func Serve${name}${guest ? '[G ~struct{ Guest }]' : ''}(f func(${[...(guest ? ['g G'] : []), ...parameters(args)]}) ${result}) {
      services[${id}] = func(${guest ? 'guest' : '_'} js.Value, ${args.length ? 'args' : '_'} js.Args) any { ${body} }\n}`,
    attribute(service, 'Then') && `func (o Then) ${takes} { o.run${later} }`,
    attribute(service, 'Tail') && `func (o Tail) ${takes} js.Pending { return o.run${later} }`,
    attribute(service, 'Callback') && `func (o Callback) ${takes} js.Value { return o.bind${later} }`,
  ].filter(Boolean);
}

const wasmTypes = {
  long: 'int32',
  double: 'float64',
  boolean: 'bool',
  DOMString: 'string',
  Pointer: 'unsafe.Pointer',
  undefined: '',
};
const wasmSignature = (member) =>
  `(${member.arguments.map((arg) => `${local(arg.name)} ${wasmTypes[arg.idlType.idlType]}`)}) ${wasmTypes[member.idlType.idlType]}`;

const importOf = (member) =>
  `${doc(member)}//go:wasmimport kernel ${member.name}\nfunc import${exported(member.name)}${wasmSignature(member)}`;

const exportOf = (member) =>
  `${doc(member)}//go:wasmexport ${member.name}\nfunc export${exported(member.name)}${wasmSignature(member)} {
    return ${member.name}(${member.arguments.map((arg) => local(arg.name))})\n}`;

const file = (head, ...parts) => `${[`// ${GENERATED}`, head, ...parts.flat()].join('\n\n')}\n`;
const seam = 'package seam\n\nimport "domita/vtable/js"';
const inJS = (group) => attributeValue(group, 'Constants') === 'js';

// The services come first, since they decide which dictionaries are read.
const served = services.flatMap(serviceOf);

export default {
  'vtable/js/constants.gen.go': file('package js', constantGroups.filter(inJS).map(constantsOf)),
  'vtable/seam/constants.gen.go': file(
    'package seam',
    constantGroups.filter((each) => !inJS(each)).map(constantsOf),
    ofType('enum').map(enumOf),
  ),
  'vtable/seam/kernel.gen.go': file(seam, ofType('interface').flatMap(mechanismsOf)),
  'vtable/seam/records.gen.go': file(seam, ofType('dictionary').map(dictionaryOf)),
  'vtable/seam/services.gen.go': file(
    seam,
    `const serviceCount = ${services.length}`,
    `var serviceNames = [...]string{\n${services.map(({ name }) => `"${name}",`).join('\n')}\n}`,
    served,
  ),
  'wasm/seam.gen.go': file(
    '//go:build js && wasm\n\npackage main\n\nimport "unsafe"',
    named('Imports').members.map(importOf),
    named('Exports').members.map(exportOf),
  ),
};
