/** Rejects text that could make the engine import something, which no scope can stop. The realm's CSP is a second wall. */
import { transforms } from 'ses/tools.js';

/** SES looks for import(), and for the comments that could disguise it, but not for import.source() and its kin. */
const phase = /(?:^|[^.]|\.\.\.)\bimport\s*\./;

/** Matches wherever those patterns could. They try every character, where this one can skip to the word. */
const suspect = /import(?<!(?:^|[^.])\.import)\s*[(./]/;

export function withoutPhases(code: string): string {
  if (suspect.test(code) && phase.test(code)) throw new SyntaxError('Possible import expression rejected');
  return code;
}

export function withoutImports(code: string): string {
  const harmless = !suspect.test(code) && !code.includes(`<!${'--'}`) && !code.includes(`--${'>'}`);
  return harmless ? code : transforms.mandatoryTransforms(withoutPhases(code));
}
