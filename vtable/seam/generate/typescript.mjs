// Writes the kernel's side of the seam.
import { attribute, attributeValue, comment, constantGroups, GENERATED, named, ofType, services } from './model.mjs';

const primitives = {
  undefined: 'void',
  long: 'number',
  double: 'number',
  Pointer: 'number',
  DOMString: 'string',
  any: 'unknown',
};

function typeOf(type, prefix = '') {
  const { generic, idlType, nullable } = type;
  const definition = named(idlType);
  let text = primitives[idlType] ?? (definition ? (attributeValue(definition, 'TypeScript') ?? prefix + idlType) : idlType);
  if (generic) text = `${generic === 'sequence' ? 'Array' : generic}<${typeOf(idlType[0], prefix)}>`;
  if (!nullable) return text;
  return `${text.includes('=>') ? `(${text})` : text} | null | undefined`;
}

const doc = (item) => (comment(item).length > 0 ? `/** ${comment(item).join(' ')} */\n` : '');

const parameters = (member, prefix) =>
  member.arguments.map((arg) => `${arg.name}${arg.optional ? '?' : ''}: ${typeOf(arg.idlType, prefix)}`);

function memberOf(member) {
  if (member.type === 'field') return `${member.name}${member.required ? '' : '?'}: ${typeOf(member.idlType)};`;
  if (member.type === 'attribute') return `${member.readonly ? 'readonly ' : ''}${member.name}: ${typeOf(member.idlType)};`;
  return `${member.name}(${parameters(member)}): ${typeOf(member.idlType)};`;
}

/** WebAssembly passes a string as its address and length, and a boolean comes back as it is. */
function wasmMemberOf(member) {
  const numbers = member.arguments.flatMap(({ name, idlType }) => (idlType.idlType === 'DOMString' ? [name, 'length'] : [name]));
  return `${member.name}(${numbers.map((name) => `${name}: number`)}): ${typeOf(member.idlType)};`;
}

const interfaceOf = (definition, write) =>
  `${doc(definition)}export interface ${definition.name} {\n${definition.members.map((each) => doc(each) + write(each)).join('\n')}\n}`;

function constantsOf(group) {
  const members = group.members.map((each) => `${doc(each)}${each.name}: ${each.value.value},`);
  return `${doc(group)}export const ${group.name} = {\n${members.join('\n')}\n} as const;`;
}

const enumOf = (each) => `${doc(each)}export type ${each.name} = ${each.values.map(({ value }) => `'${value}'`).join(' | ')};`;

function serviceOf(service) {
  const guest = attribute(service, 'NoGuest') ? [] : ['guest: seam.Guest'];
  const result = typeOf(service.idlType, 'seam.');
  const call = `serve(${services.indexOf(service)}, ${guest.length ? 'guest' : 'undefined'}, [${service.arguments.map(({ name }) => name)}])`;
  const body = result === 'void' ? `void ${call}` : `${call} as ${result}`;
  return `${doc(service)}export const ${service.name} = (${[...guest, ...parameters(service, 'seam.')]}): ${result} => ${body};`;
}

const file = (...parts) => `${[`// ${GENERATED}`, ...parts.flat()].join('\n\n')}\n`;

export default {
  'web/kernel/bridge/seam.gen.ts': file(
    constantGroups.map(constantsOf),
    ofType('enum').map(enumOf),
    ['Imports', 'Exports'].map((name) => interfaceOf(named(name), wasmMemberOf)),
    [...ofType('dictionary'), ...ofType('interface')].map((each) => interfaceOf(each, memberOf)),
  ),
  'web/kernel/bridge/services.gen.ts': file(
    "import { serve } from './module.ts';\nimport type * as seam from './seam.gen.ts';",
    named('Services').members.map(serviceOf),
  ),
};
