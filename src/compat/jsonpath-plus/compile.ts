// The rules of the `jsonpath-plus` dialect: what each token selects.
import { spend } from '../../limits/budget';
import { STEPS_PER_COMPUTED_SUBSCRIPT } from '../../limits/dialect-costs';
import { childLocation } from '../../data/location';
import { checkLength } from '../../limits/text';
import { type Holder, isHolder } from '../../data/read';
import { someDescendant } from '../shared/descendants';
import { hasOwnMember, isOwn, sliceStep, unionStep, wildcardStep } from '../shared/steps';
import { emit } from '../shared/run';
import type { CompileScript } from './scripts';
import { NEVER, type PlusStep } from './state';
import { DESCENT, isExpression, isTypeSelector, scanMembers, type Token, unquote } from './tokens';
import { compileTypeTest } from './type-selectors';

/** A compiled path. */
export interface Plan {
  readonly step: PlusStep;
  /** What ends the path: `~` gives the keys of the matches, and both it and a type selector are never plural. */
  readonly ending: 'value' | 'property' | 'type';
  /** One of its filters or script subscripts, if it has any. */
  readonly expression: string | undefined;
}

const SLICE = /^(?:-?\d+)?(?::(?:-?\d+)?){1,2}$/;

/** Own members alone count, those of a string included. A function is never entered, as it leads to a prototype. */
function has(value: unknown, key: string | number): value is Holder {
  if (typeof value === 'string') return value !== '' && Object.hasOwn(value as unknown as object, key);
  return isHolder(value) && hasOwnMember(value, key);
}

/** `isListed` says that the step follows `..`, which lists the keys of each object that it gives, and pays for it. */
function nameStep(name: string, next: PlusStep, isListed = false): PlusStep {
  // An index is reported as the text that it was written in, but is found faster as a number.
  const key = /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name;
  const step: PlusStep = (at, run) => {
    spend(run, 1);
    return has(at.value, key) && next(childLocation(at, name, at.value[key]), run);
  };
  if (!isListed) return step;
  return (at, run) => {
    const { value } = at;
    if (!isHolder(value)) return step(at, run);
    return isOwn(value, key) && next(childLocation(at, name, value[key]), run);
  };
}

/** For text that could be a name or an operator: the member of that name, where there is one, comes first. */
function nameOr(name: string, operator: PlusStep, next: PlusStep): PlusStep {
  const member = nameStep(name, next);
  return (at, run) => (has(at.value, name) ? member : operator)(at, run);
}

/** Marks what `step` reaches as some of several, from `offset` levels below where it starts. */
function plural(offset: number, step: PlusStep): PlusStep {
  return (at, run) => {
    const outer = run.pluralFrom;
    run.pluralFrom = Math.min(outer, at.depth + offset);
    const stopped = step(at, run);
    run.pluralFrom = outer;
    return stopped;
  };
}

function parentStep(next: PlusStep): PlusStep {
  return ({ parent }, run) => {
    if (!parent) return false;
    spend(run, 1);
    const outer = run.pluralFrom;
    if (parent.depth < outer) run.pluralFrom = NEVER;
    const stopped = next(parent, run);
    run.pluralFrom = outer;
    return stopped;
  };
}

function descentStep(next: PlusStep): PlusStep {
  const below = plural(1, (at, run) => someDescendant(at, run, next));
  return (at, run) => next(at, run) || below(at, run);
}

function typeStep(selector: string, next: PlusStep): PlusStep {
  const test = compileTypeTest(selector);
  return (at, run) => Boolean(test(at, run)) && next(at, run);
}

function expressionStep(text: string, next: PlusStep, compileScript: CompileScript): PlusStep {
  if (text[0] === '?') {
    const test = compileScript(text.slice(1), true);
    const keep: PlusStep = (at, run) => Boolean(test(at, run)) && next(at, run);
    return plural(1, wildcardStep(keep));
  }
  const compute = compileScript(text, false);
  return (at, run) => {
    spend(run, 1);
    const key = compute(at, run);
    if (key === undefined || Object(key) === key) return false;
    const name = typeof key === 'number' ? key : String(key);
    if (has(at.value, name)) return next(childLocation(at, name, at.value[name]), run);
    if (typeof key !== 'string') return false;
    // Computed text may be a wildcard, a slice or a list, but data never supplies an expression.
    checkLength(key);
    spend(run, STEPS_PER_COMPUTED_SUBSCRIPT + key.length);
    return listStep(key, next)(at, run);
  };
}

/** The step for text that is not a plain name, such as a wildcard or a slice; otherwise `undefined`. */
function symbolStep(text: string, next: PlusStep): PlusStep | undefined {
  if (text === '*') return plural(1, wildcardStep(next));
  if (text === '$') return next;
  if (text[0] === '`') return nameStep(text.slice(1), next);
  return SLICE.test(text) ? plural(0, sliceStep(text, next)) : undefined;
}

/** The step for what stands in brackets: one member, or a union of several. */
function listStep(text: string, next: PlusStep, compileScript?: CompileScript): PlusStep {
  const members = text.includes(',') ? scanMembers({ text, offset: 0 }) : [text];
  const steps = members.map((member) => {
    const name = unquote(member);
    if (name !== undefined) return nameStep(name, next);
    if (compileScript && isExpression(member)) return expressionStep(member, next, compileScript);
    if (compileScript && isTypeSelector(member)) return typeStep(member, next);
    return symbolStep(member, next) ?? nameStep(member, next);
  });
  if (steps.length === 1) return steps[0];
  // Only `^` can tell the two apart: after a list of quoted names, the package unwraps the one parent.
  return plural(members.every((member) => unquote(member) !== undefined) ? 1 : 0, unionStep(steps));
}

function tokenStep(tokens: readonly Token[], index: number, next: PlusStep, compileScript: CompileScript): PlusStep {
  const { text, form } = tokens[index];
  if (form === 'operator') return text === '^' ? parentStep(next) : descentStep(next);
  if (form === 'bracketed') return listStep(text, next, compileScript);
  const operator = symbolStep(text, next) ?? (text.includes(',') ? listStep(text, next) : undefined);
  if (!operator) return nameStep(text, next, tokens[index - 1] === DESCENT);
  const isFirst = index === 0 || (index === 1 && tokens[0].text === '$');
  const isAlwaysOperator = form === 'bare' && (text === '*' || text[0] === '`' || (text === '$' && isFirst));
  return isAlwaysOperator ? operator : nameOr(text, operator, next);
}

/** Compiles the tokens of a path. Those after a `~` or a type selector have no effect. */
export function compileTokens(tokens: readonly Token[], compileScript: CompileScript): Plan {
  const end = tokens.findIndex(({ text, form }) => form === 'operator' && text !== '^' && text !== '..');
  const ending = end < 0 ? 'value' : tokens[end].text === '~' ? 'property' : 'type';
  let step: PlusStep = ending === 'type' ? typeStep(tokens[end].text, emit) : emit;
  let expression: string | undefined;
  const noteScript: CompileScript = (source, inFilter) => {
    expression = inFilter ? `?${source}` : source;
    return compileScript(source, inFilter);
  };
  for (let index = (end < 0 ? tokens.length : end) - 1; index >= 0; index--) {
    step = tokenStep(tokens, index, step, noteScript);
  }
  return { step, ending, expression };
}
