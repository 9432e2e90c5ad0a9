import { fromPointer, quote } from '../data/path-text';
import { nameStep } from './terms';

/** A text of another notation, as one that the lenient reader takes. */
export interface Unwrapped {
  readonly rule: string;
  readonly text: string;
}

const POINTER = /^#?(?:\/[^/]*)+$/;
const PLACEHOLDER = /(\{\{[^{}]*\}\}|\$\{[^{}]*\})/;
const PLACEHOLDER_MARKS = /^\$?\{+|\}+$/g;
const KUBECTL = /^(?:jsonpath=)?\{\s*(?:[.$@[]|range\s)/;
const KUBECTL_ACTION = /\{((?:"[^"]*"|'[^']*'|[^{}"'])*)\}/g;

/** Whether `text` starts as an expression does. Any other may well be meant as itself. */
export function seemsExpression(text: string): boolean {
  return /^\s*([$@'"(!.]|\w+\()/.test(text);
}

/** The steps of a JSON Pointer, in which XPath's `//` and `*` are taken too. */
function pointerSteps(text: string, prefersNames: boolean): string {
  const steps = fromPointer(text.replace(/\/$/, '')).map((name) => {
    if (!name || name === '*') return name ? '[*]' : '..';
    return /^(0|[1-9]\d*)$/.test(name) && !prefersNames ? `[${name}]` : nameStep(name);
  });
  return steps.join('').replaceAll('...', '..');
}

/** The fields of a kubectl template, as jq would have them. The text between them is left out. */
function kubectlPipeline(text: string): string {
  const actions = Array.from(text.matchAll(KUBECTL_ACTION), ([, action]) => action.trim());
  const ranges = actions.filter((action) => /^range\s/.test(action)).map((action) => action.replace('range', ''));
  const fields = actions.filter((action) => !/^(range\s|end$|["'])/.test(action));
  return [...ranges, fields.length === 1 ? fields[0] : `[${fields.join(', ')}]`].join(' | ');
}

/** The expression for a text with `{{a}}` or `${a}` in it. */
function fillPlaceholders(text: string): Unwrapped {
  // Every second piece is a placeholder.
  const pieces = text
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 ? piece.replace(PLACEHOLDER_MARKS, '') : piece && quote(piece)))
    .filter(Boolean);
  return pieces.length === 1
    ? { rule: 'a query has no braces', text: pieces[0] }
    : { rule: 'text has no placeholders, but there is concat(...)', text: `concat(${pieces.join(', ')})` };
}

/** What `text` holds, if it is a JSON Pointer or a template. `root` is what a pointer starts from. */
export function unwrap(text: string, root: string, prefersNames: boolean): Unwrapped | undefined {
  if (KUBECTL.test(text))
    return { rule: `a query starts with '${root}' and has no braces`, text: kubectlPipeline(text) };
  // In the strings of an expression a placeholder is plain text.
  if (PLACEHOLDER.test(text) && (text.startsWith('${') || !seemsExpression(text))) return fillPlaceholders(text);
  if (!POINTER.test(text) || text.includes('.test(')) return undefined;
  return {
    rule: `a query starts with '${root}' and has dots between its names`,
    text: root + pointerSteps(text, prefersNames),
  };
}
