import { childLocation, type Location } from '../../../data/location';
import { checkNesting } from '../../../limits/text';
import { someChild } from '../steps';
import type { Run, Step } from '../run';
import { type Context, type Evaluate, reject } from './context';
import { compileInnerTest } from './locals';
import { createReader, readProperty } from './reads';
import type { Call, Expression, Member } from './tree';
import { miss, toOperand } from './values';

/** The name that a member reads, where it is written out. */
export function fixedName({ property, computed }: Member): string | undefined {
  if (property.type === 'Identifier' && !computed) return property.name;
  return property.type === 'Literal' ? String(property.value) : undefined;
}

/** The links of a chain of members and calls, from its end back to the expression that it starts from. */
export function chainOf(end: Expression): Expression[] {
  const links = [end];
  let node = end;
  while (node.type === 'MemberExpression' || node.type === 'CallExpression') {
    node = node.type === 'MemberExpression' ? node.object : node.callee;
    checkNesting(links.push(node));
  }
  return links;
}

/** What reading from `null` or from nothing does at `node`: after a `?.` it is no fault. */
export function whenAbsent(node: Member | Call): (run: Run) => undefined {
  return chainOf(node).some((link) => 'optional' in link) ? () => undefined : miss;
}

/** The name that a member reads, written out or computed. */
export function compileName<State extends Run>(
  node: Member,
  context: Context<State>,
): (at: Location, run: State) => string {
  const name = fixedName(node);
  if (name !== undefined) return () => name;
  const property = context.compile(node.property);
  return (at, run) => String(toOperand(property(at, run), run));
}

/** The location that a nested filter starts from, which gives `@path` and the like their meaning inside it. */
function compileLocation<State extends Run>(
  node: Expression,
  context: Context<State>,
): (at: Location, run: State) => Location {
  if (node.type !== 'MemberExpression') {
    const value = context.compile(node);
    return (at, run) => ({ ...at, value: value(at, run) });
  }
  const locate = compileLocation(node.object, context);
  const nameOf = compileName(node, context);
  return (at, run) => {
    const holder = locate(at, run);
    const name = nameOf(at, run);
    return childLocation(holder, name, readProperty(holder.value, name));
  };
}

/** `@.tags[?(test)]`, which holds if any child passes the test. */
function compileNestedFilter<State extends Run>(
  node: Member,
  test: Expression,
  context: Context<State>,
): Evaluate<State> {
  const locate = compileLocation(node.object, context);
  const { inFilter } = context;
  context.inFilter = true;
  const evaluate = compileInnerTest(test, context);
  context.inFilter = inFilter;
  const passes: Step<State> = (child, run) => {
    const { held } = run;
    const passed = Boolean(evaluate(child, run));
    run.held = held;
    return passed;
  };
  return (at, run) => {
    const holder = locate(at, run);
    return !run.missing && someChild(holder, run, passes);
  };
}

/** Compiles `a.b`, `a[b]` and `a[?(b)]`. */
export function compileMember<State extends Run>(node: Member, context: Context<State>): Evaluate<State> {
  const absent = whenAbsent(node);
  if (node.property.type === 'Filter') return compileNestedFilter(node, node.property.test, context);
  if (node.object.type === 'MemberExpression' && node.object.property.type === 'Filter') {
    reject(context, 'a nested filter is true or false, and has no members', '[?(');
  }
  const name = fixedName(node);
  if (name !== undefined && node.object.type === 'Identifier' && node.object.name === '@') {
    const read = createReader(name, !context.methodNames.has(name));
    return ({ value }, run) => (value == null ? absent(run) : read(value));
  }
  const object = context.compile(node.object);
  const nameOf = compileName(node, context);
  const read = name === undefined ? undefined : createReader(name, false);
  return (at, run) => {
    const value = object(at, run);
    if (value == null) return absent(run);
    return read ? read(value) : readProperty(value, nameOf(at, run));
  };
}
