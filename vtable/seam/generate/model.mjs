// Reads the seam's .webidl files into what both writers need.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'webidl2';

const folder = new URL('..', import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith('.webidl'));
const parts = files.sort().flatMap((name) => parse(readFileSync(new URL(name, folder), 'utf8')));

/** A partial definition adds to its main one, and an enum to the first of its name. */
const mainOf = (part) => parts.find((each) => each.name === part.name && !each.partial);
export const definitions = parts.filter((each) => mainOf(each) === each);
for (const part of parts.filter((each) => mainOf(each) !== each)) {
  (mainOf(part).members ?? mainOf(part).values).push(...(part.members ?? part.values));
}

export const attribute = (item, name) => item.extAttrs.find((each) => each.name === name);

export const attributeValue = (item, name) => attribute(item, name)?.rhs?.value.replaceAll('"', '');

export const ofType = (type) => definitions.filter((each) => each.type === type);

export const named = (name) => definitions.find((each) => each.name === name);

export const constantGroups = ofType('namespace').filter((each) => attribute(each, 'Constants'));

/** A service's id is its place here. */
export const services = [...named('Services').members, ...named('Steps').members];

/** The lines of the comment that stands directly before a definition or member. */
export function comment(item) {
  const holders = [item.extAttrs, item, item.idlType].filter((each) => each?.tokens);
  const tokens = holders.flatMap((each) => Object.values(each.tokens)).filter(Boolean);
  const { trivia } = tokens.sort((a, b) => a.index - b.index)[0];
  const lines = trivia
    .split(/\n\s*\n/)
    .at(-1)
    .split('\n');
  return lines.map((line) => line.trim().slice(3)).filter(Boolean);
}

export const GENERATED = 'Code generated from vtable/seam/*.webidl; DO NOT EDIT.';
