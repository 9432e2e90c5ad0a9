import { member } from '../../data/children';
import { spend } from '../../limits/budget';
import { WORDS_PER_NODE } from '../../limits/dialect-costs';
import type { Location } from '../../data/location';
import { hold } from '../shared/memory';
import { SELECT } from './axes';
import { toBoolean } from './convert';
import { asBoolean, asNodes, CONTEXT_NODE, type Operand } from './operand';
import { areApart, inOrder } from './places';
import { type Evaluate, type Nodes, PARENT, type Run } from './run';
import type { Axis, Expression, Path, Predicate, Step } from './tree';
import { addChildren } from './walk';

/** Compiles the expression of a predicate. */
type CompileTest = (test: Expression) => Operand;

/** A step or a predicate: from one node set to the next. */
type Stage = (nodes: Nodes, run: Run) => Nodes;

interface Filter {
  readonly apply: Stage;
  /** Whether a node's place in its set can matter, so that each context node needs a set of its own. */
  readonly positional: boolean;
}

function toFilter({ test, size }: Predicate, compile: CompileTest): Filter {
  const operand = compile(test);
  const { type, evaluate } = operand;
  const mayBeNumber = type === 'number' || type === 'any';
  const passes: Evaluate<boolean> = !mayBeNumber
    ? asBoolean(operand)
    : (context, run) => {
        const value = evaluate(context, run);
        return typeof value === 'number' ? value === run.position : toBoolean(value);
      };
  const apply: Stage = (nodes, run) => {
    const { position, size: outerSize, held } = run;
    const passed: Location[] = [];
    spend(run.budget, nodes.length * size);
    run.size = nodes.length;
    for (let index = 0; index < nodes.length; index++) {
      run.position = index + 1;
      if (passes(nodes[index], run)) passed.push(nodes[index]);
      run.held = held;
    }
    run.position = position;
    run.size = outerSize;
    return passed;
  };
  return { apply, positional: mayBeNumber || operand.positional };
}

function runStages(stages: readonly Stage[], nodes: Nodes, run: Run): Nodes {
  for (let index = 0; index < stages.length && nodes.length; index++) {
    spend(run.budget, nodes.length);
    nodes = stages[index](nodes, run);
  }
  return nodes;
}

function selecting(axis: Axis, name: string | undefined): Stage {
  const select = SELECT[axis];
  return (contexts, run) => select(contexts, name, run);
}

/** The selection of a step from one context node, in the order in which its predicates count. */
function counting({ axis, name, predicates: [{ test }] }: Step): Stage {
  const select = selecting(axis, name);
  // XPath 1.0, 2.4: positions on a reverse axis count from the nearest node.
  if (axis.startsWith('ancestor')) return (contexts, run) => [...select(contexts, run)].reverse();
  const limit = test.kind === 'literal' && test.value;
  if (axis !== 'child' || name !== undefined || typeof limit !== 'number') return select;
  return ([context], run) => {
    const found: Location[] = [];
    addChildren(context, found, run, limit);
    return found;
  };
}

function forEachContext(step: Step, filters: readonly Stage[]): Stage {
  const stages = [counting(step), ...filters];
  const goesDown = step.axis === 'child' || step.axis.startsWith('descendant');
  return (contexts, run) => {
    const found: Location[] = [];
    for (const context of contexts) {
      const { held } = run;
      const nodes = runStages(stages, [context], run);
      // Only a descendant keeps other new nodes alive: its ancestors.
      if (!nodes.length || !step.axis.startsWith('descendant')) run.held = held;
      hold(run, nodes.length * WORDS_PER_NODE);
      for (const node of nodes) found.push(node);
    }
    return goesDown && areApart(contexts) ? found : inOrder(found, run);
  };
}

function toStages(step: Step, compile: CompileTest): Stage[] {
  const filters = step.predicates.map((predicate) => toFilter(predicate, compile));
  const tests = filters.map(({ apply }) => apply);
  const lead = step.deep ? [selecting('descendant-or-self', undefined)] : [];
  if (filters.some(({ positional }) => positional)) return [...lead, forEachContext(step, tests)];
  if (step.deep && step.axis === 'child') return [selecting('descendant', step.name), ...tests];
  return [...lead, selecting(step.axis, step.name), ...tests];
}

/** The names of the plain child steps that end a path. They can be followed in the data, with no nodes made. */
function trailingNames(steps: readonly Step[]): string[] {
  const names: string[] = [];
  for (const { axis, name, predicates, deep } of steps) {
    if (axis === 'child' && name !== undefined && !predicates.length && !deep) names.push(name);
    else names.length = 0;
  }
  return names;
}

function followNames(value: unknown, names: readonly string[]): unknown {
  for (let index = 0; index < names.length; index++) value = member(value, names[index]);
  return value;
}

function isIdle({ axis, name, predicates, deep }: Step): boolean {
  return axis === 'self' && name === undefined && !predicates.length && !deep;
}

/** A location path, from the nodes of `origin`. */
export function compilePath(path: Path, origin: Operand, compile: CompileTest): Operand {
  const steps = path.steps.filter((step) => !isIdle(step));
  const names = trailingNames(steps);
  const start = asNodes(origin, path.steps.length ? "'/'" : 'a predicate');
  const stages = path.predicates.map((predicate) => toFilter(predicate, compile).apply);
  // A union is in the order of its operands, and the axes need that of the document.
  if (steps.length && !origin.single && path.start.kind !== 'variable') stages.push(inOrder);
  for (const step of steps) stages.push(...toStages(step, compile));
  const leading = stages.slice(0, stages.length - names.length);
  const trailing = stages.slice(leading.length);
  const [first] = steps;
  const climbs = first && !first.deep && (first.axis === 'parent' || first.axis === 'ancestor');
  const single = leading.length ? undefined : origin.single;
  const contents: Evaluate<unknown[]> = (context, run) => {
    const nodes = runStages(leading, start(context, run), run);
    if (!areApart(nodes)) return runStages(trailing, nodes, run).map(({ value }) => value);
    spend(run.budget, nodes.length * names.length);
    const values: unknown[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const value = followNames(nodes[index].value, names);
      if (value !== undefined) values.push(value);
    }
    return values;
  };
  return {
    type: 'nodes',
    reach: origin === CONTEXT_NODE && climbs ? PARENT : origin.reach,
    positional: origin.positional,
    evaluate: (context, run) => runStages(stages, start(context, run), run),
    contents: names.length && !single ? contents : undefined,
    single: single && names.length ? (context, run) => followNames(single(context, run), names) : single,
  };
}
