// The rules of the `jsonpath` dialect: what each kind of component selects.
import { spend } from '../../limits/budget';
import { childLocation, type Location } from '../../data/location';
import { PathError, PathLimitError, PathSyntaxError } from '../../errors';
import { type Holder, isHolder, readKey } from '../../data/read';
import { isIndex } from '../../data/keys';
import { STEPS_PER_COMPUTED_SUBSCRIPT, STEPS_PER_LOOKUP } from '../../limits/dialect-costs';
import { compileExpression } from '../shared/expression/compile';
import type { Evaluate } from '../shared/expression/context';
import { decodeEscapes } from '../shared/expression/escapes';
import { Refusal } from '../shared/expression/refusal';
import { someDescendant } from '../shared/descendants';
import { hasOwnMember, isOwn, sliceStep, unionStep, wildcardStep } from '../shared/steps';
import { emit, type Run, type Step } from '../shared/run';
import type { Component, PathExpression } from './components';
import { parseComputed } from './parse';

/** Compiles a component in front of the steps that follow it. */
export type Link = (component: Component, next: Step) => Step;

/** A name after one dot reads as `?.` does: an array's `length` and a class's getters count. */
function nameStep(name: string, next: Step): Step {
  return (at, run) => {
    spend(run, 1);
    const value = readKey(at.value, name);
    if (value === undefined && !(isHolder(at.value) && Object.hasOwn(at.value, name))) return false;
    return next(childLocation(at, name, value), run);
  };
}

/** A name after two dots finds only the enumerable own members of objects, and the elements that it numbers. */
function listedNameStep(name: string, next: Step): Step {
  const inArray = isIndex(name) ? indexStep(Number(name), next) : undefined;
  return (at, run) => {
    const { value } = at;
    if (Array.isArray(value)) return inArray !== undefined && inArray(at, run);
    return (
      isHolder(value) &&
      isOwn(value, name) &&
      Object.prototype.propertyIsEnumerable.call(value, name) &&
      next(childLocation(at, name, value[name]), run)
    );
  };
}

function indexStep(index: number, next: Step): Step {
  // `-0` is written as 0 in a path.
  const key = index === 0 ? 0 : index;
  return (at, run) => {
    spend(run, 1);
    const { value } = at;
    return Array.isArray(value) && hasOwnMember(value, key) && next(childLocation(at, key, value[key]), run);
  };
}

/** The package leaves the escapes of a quoted name as they are, so that spelling is tried where the real one fails. */
function quotedStep(text: string, select: typeof nameStep, next: Step): Step {
  if (!text.includes('\\')) return select(text, next);
  const name = decodeEscapes(text);
  const [decoded, verbatim] = [select(name, next), select(text, next)];
  return (at, run) => (isHolder(at.value) && hasOwnMember(at.value, name) ? decoded : verbatim)(at, run);
}

/** The dialect has no holes: an index that an array lacks is not a child. */
function present(next: Step): Step {
  return (at, run) => (at.value !== undefined || at.key in (at.parent?.value as Holder)) && next(at, run);
}

function compileScript(source: string, inFilter: boolean): Evaluate<Run> {
  const evaluate = compileExpression(source, { builtIn: () => undefined }, inFilter);
  return (at, run) => {
    try {
      return evaluate(at, run);
    } catch (error) {
      // As in the package, a value that an operator cannot take is no match.
      if (error instanceof PathLimitError || error instanceof Refusal) throw error;
      return undefined;
    }
  };
}

function subscript(expression: PathExpression): Component {
  return { expression, scope: 'child', operation: 'subscript' };
}

/** Whether two members of a union may select the same child. */
function mayOverlap(members: readonly Component[]): boolean {
  const keys = members.map(({ expression: { type, value } }) => (type === 'slice' ? '\\' : String(value)));
  return keys.some((key) => key.includes('\\')) || new Set(keys).size < keys.length;
}

/** A union selects each child once. */
function distinctStep(members: readonly Component[], next: Step, link: Link): Step {
  const union = (end: Step): Step => unionStep(members.map(({ expression }) => link(subscript(expression), end)));
  if (!mayOverlap(members)) return union(next);
  const gather = union(emit);
  return (at, run) => {
    const found = new Map<string, Location>();
    const outer = run.emit;
    run.emit = (child) => {
      spend(run, STEPS_PER_LOOKUP);
      if (!found.has(String(child.key))) found.set(String(child.key), child);
      return false;
    };
    gather(at, run);
    run.emit = outer;
    for (const child of found.values()) if (next(child, run)) return true;
    return false;
  };
}

function childStep({ expression: { type, value }, scope, operation }: Component, next: Step, link: Link): Step {
  const select = scope === 'descendant' ? listedNameStep : nameStep;
  switch (type) {
    case 'identifier':
      return select(value, next);
    case 'string_literal':
      return quotedStep(value, select, next);
    case 'numeric_literal': {
      const inArray = indexStep(value, next);
      if (operation !== 'member') return inArray;
      const inObject = select(String(value), next);
      return (at, run) => (Array.isArray(at.value) ? inArray : inObject)(at, run);
    }
    case 'wildcard':
      return wildcardStep(present(next));
    case 'slice':
      if (/:.*:-?0$/.test(value)) throw new PathSyntaxError('the step cannot be zero', value, value.length - 1);
      return sliceStep(value, present(next));
    case 'union':
      return distinctStep(value, next, link);
    case 'filter_expression': {
      const test = compileScript(value.slice(1), true);
      return wildcardStep(present((at, run) => Boolean(test(at, run)) && next(at, run)));
    }
    case 'script_expression': {
      const compute = compileScript(value, false);
      return (at, run) => {
        spend(run, STEPS_PER_COMPUTED_SUBSCRIPT);
        const expression = parseComputed(compute(at, run));
        return expression !== undefined && childStep(subscript(expression), next, link)(at, run);
      };
    }
    default:
      throw new PathError(`couldn't resolve key: ${operation}-${scope}-${type}`);
  }
}

function descendantStep(next: Step): Step {
  return (at, run) => next(at, run) || someDescendant(at, run, next);
}

/** The step that the package's own handler takes for `component`. `link` compiles the members of a union. */
export function standardStep(component: Component, next: Step, link: Link = standardStep): Step {
  const step = childStep(component, next, link);
  if (component.scope !== 'descendant') return step;
  if (component.expression.type !== 'union') return descendantStep(step);
  // A union visits the nodes in the order of `..*`, which lists all the children of a node before theirs.
  const below = descendantStep(wildcardStep((at, run) => isHolder(at.value) && step(at, run)));
  return (at, run) => step(at, run) || below(at, run);
}
