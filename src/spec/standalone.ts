import type { Functions } from '../syntax/signatures';
import { parseText, type Reading, withLibrary } from './parse';
import type { CheckedSpec, SpecExpression } from './parts';

/**
 * One expression as a spec for `resolverOf`, in which both `$` and `@` are the document. Unlike `readSpec`, it throws
 * the fault of the text as it is.
 */
export function readStandalone(text: string, reading: Reading, own?: Functions): CheckedSpec {
  const functions = withLibrary(own);
  const expression: SpecExpression = { ...parseText(text, reading, functions), place: [], aliases: [] };
  return { root: { kind: 'expression', expression }, expressions: [expression], functions };
}
