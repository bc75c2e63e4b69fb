/** Rejects text that could make the engine import something, which no scope can stop. The realm's CSP is a second wall. */
import { transforms } from 'ses/tools.js';

/** SES looks for import(), and for the comments that could disguise it, but not for import.source() and its kin. */
const phase = /(?:^|[^.]|\.\.\.)\bimport\s*\./;

export function withoutPhases(code: string): string {
  if (phase.test(code)) throw new SyntaxError('Possible import expression rejected');
  return code;
}

export const withoutImports = (code: string): string => transforms.mandatoryTransforms(withoutPhases(code));
