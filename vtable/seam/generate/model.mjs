// Reads seam.webidl into what both writers need.
import { readFileSync } from 'node:fs';
import { parse } from 'webidl2';

export const definitions = parse(readFileSync(new URL('../seam.webidl', import.meta.url), 'utf8'));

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

export const GENERATED = 'Code generated from vtable/seam/seam.webidl; DO NOT EDIT.';
