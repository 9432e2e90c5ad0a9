import { quote } from '../data/path-text';
import { checkLength } from '../limits/text';
import { isDotName } from '../syntax/tokens';
import { giveUp } from './reader';

/** A part of the text, rewritten. */
export interface Term {
  /** A `list` and a `spec` are no expressions, and their text is that of a spec. */
  readonly kind: 'query' | 'value' | 'string' | 'test' | 'comparison' | 'and' | 'or' | 'list' | 'spec';
  readonly text: string;
  /** Of a query: the query before its last step, and that step. */
  readonly parent?: Term;
  readonly step?: string;
  /** Whether it stands for several values, one by one. */
  readonly many?: boolean;
  /** Whether its several values are taken as one array, as by jq's `[...]` and `map`. */
  readonly collected?: boolean;
  /** Whether it is in jq's spelling, where a test of `false` or `null` fails. */
  readonly fromJq?: boolean;
  /** Of a list or a spec: the terms in it. */
  readonly parts?: readonly Term[];
  /** Of a call: its function and arguments. */
  readonly called?: { readonly name: string; readonly values: readonly Term[] };
}

export const ROOT: Term = { kind: 'query', text: '$' };
export const CURRENT: Term = { kind: 'query', text: '@' };

/** A term of plain text. Rewrites repeat their parts, so the length is held to that of any query. */
export function term(kind: Term['kind'], text: string): Term {
  checkLength(text);
  return { kind, text };
}

export function stringTerm(value: string): Term {
  return term('string', quote(value));
}

/** The step to the member `name`. */
export function nameStep(name: string): string {
  return isDotName(name) ? `.${name}` : `[${quote(name)}]`;
}

/** `parent` with one more step, which may select several nodes if `many` is set. */
export function extend(parent: Term, step: string, many = false): Term {
  if (parent.kind !== 'query') giveUp();
  return { ...parent, ...term('query', parent.text + step), parent, step, many: many || !!parent.many };
}

export function call(name: string, ...values: Term[]): Term {
  const value = { ...term('value', `${name}(${values.map(({ text }) => text).join(', ')})`), called: { name, values } };
  return givesNodes(name) ? { ...value, many: true, collected: true } : value;
}

export function givesNodes(name: string): boolean {
  return /^(keys|list|sort|split|unique)$/.test(name);
}

export function compare(left: Term, operator: string, right: Term): Term {
  return term('comparison', `${left.text} ${operator} ${right.text}`);
}

/** `operand` where a test is wanted. A bare query tests only that a member exists, which is not what jq means by it. */
export function asTest(operand: Term): Term {
  if (!operand.fromJq || operand.many) return operand;
  const no = term('value', 'false');
  return compare(call('coalesce', operand, no), '!=', no);
}

export function negate(operand: Term): Term {
  const { kind, text } = asTest(operand);
  const needsParentheses = kind === 'comparison' || kind === 'and' || kind === 'or' || text[0] === '!';
  return term('test', needsParentheses ? `!(${text})` : `!${text}`);
}

export function join(kind: 'and' | 'or', operands: readonly Term[]): Term {
  if (operands.length === 1) return operands[0];
  const texts = operands
    .map(asTest)
    .map((each) => (kind === 'and' && each.kind === 'or' ? `(${each.text})` : each.text));
  return term(kind, texts.join(kind === 'and' ? ' && ' : ' || '));
}

/** Those matches of `query` that pass `test`, if its last step is one that a filter can replace. */
export function filtered({ parent, step = '' }: Term, test: Term): Term | undefined {
  const [, dots, earlier] = /^(\.\.)?(?:\.?\*|\[\*\]|\[\?(.*)\])$/s.exec(step) ?? [];
  if (!parent || !(earlier || /\*\]?$/.test(step))) return undefined;
  const tests = earlier ? [term(earlier.includes('||') ? 'or' : 'test', earlier), test] : [asTest(test)];
  return extend(parent, `${dots ?? ''}[?${join('and', tests).text}]`, true);
}

function specText({ kind, text }: Term): string {
  return kind === 'list' || kind === 'spec' ? text : JSON.stringify(text);
}

export function list(parts: readonly Term[]): Term {
  return { ...term('list', `[${parts.map(specText).join(', ')}]`), parts };
}

/** The spec of an object with these members. */
export function objectSpec(members: readonly (readonly [name: string, value: Term])[]): Term {
  const texts = members.map(([name, value]) => `${JSON.stringify(name)}: ${specText(value)}`);
  return { ...term('spec', `{${texts.join(', ')}}`), parts: members.map(([, value]) => value) };
}

/** The spec that gives `map` for each match of `query`. */
export function eachSpec(query: Term, map: Term): Term {
  return objectSpec([
    ['$each', query],
    ['$map', map],
  ]);
}

/** The spec that gives `next`, in which `@` is what `input` gives. */
export function pipeSpec(input: Term, next: Term): Term {
  return objectSpec([['$pipe', list([input, next])]]);
}
