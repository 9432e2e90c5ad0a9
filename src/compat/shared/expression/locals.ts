// Variables and functions. A function is never a value, so none can call itself, and each name needs just one slot.
import type { Location } from '../../../data/location';
import { spend } from '../../../limits/budget';
import { STEPS_PER_INNER_TEST, WORDS_PER_MAPPED_ITEM } from '../../../limits/dialect-costs';
import { hold } from '../memory';
import type { Run } from '../run';
import { compileMeasured, type Context, type Evaluate, reject } from './context';
import { Refusal } from './refusal';
import type { Expression, FunctionLiteral, Statement } from './tree';

/** Gives `name` a new slot, for the rest of the present scope. */
function declare<State extends Run>(name: string, context: Context<State>): number {
  if (name[0] === '@' || context.names.builtIn(name, context.inFilter)) {
    reject(context, `${name} cannot be the name of a variable`, name);
  }
  const slot = context.slots++;
  context.scope = { name, slot, outer: context.scope };
  return slot;
}

/** The slot of the variable or parameter `name`, if there is one in scope. */
export function slotOf<State extends Run>(name: string, context: Context<State>): number | undefined {
  let local = context.scope;
  while (local && local.name !== name) local = local.outer;
  return local?.slot;
}

function compileStatement<State extends Run>(node: Statement, context: Context<State>): Evaluate<State> {
  if (node.type !== 'Declaration') return context.compile(node);
  context.size++;
  const initial = node.value && context.compile(node.value);
  const slot = declare(node.name, context);
  return (at, run) => {
    const value = initial?.(at, run);
    (run.locals ??= [])[slot] = value;
  };
}

/** Compiles statements in a row, whose value is that of the last. What they declare ends with them. */
export function compileStatements<State extends Run>(
  nodes: readonly Statement[],
  context: Context<State>,
): Evaluate<State> {
  const { scope } = context;
  const parts = nodes.map((node) => compileStatement(node, context));
  context.scope = scope;
  return (at, run) => {
    let value: unknown;
    for (const part of parts) value = part(at, run);
    return value;
  };
}

/**
 * Compiles a test for one element of many. Where it meets `null` or nothing it gives `undefined` for that element
 * alone, as a filter does.
 */
export function compileInnerTest<State extends Run>(node: Expression, context: Context<State>): Evaluate<State> {
  const { evaluate, steps } = compileMeasured(node, context);
  return (at, run) => {
    spend(run, STEPS_PER_INNER_TEST + steps);
    const value = evaluate(at, run);
    const { missing } = run;
    run.missing = false;
    return missing ? undefined : value;
  };
}

/** Compiles the function that an array method is given. Only `map` keeps what it returns. */
export function compileFunction<State extends Run>(
  node: FunctionLiteral,
  method: string,
  context: Context<State>,
): Evaluate<State> {
  const { scope } = context;
  const slots = node.parameters.map((name) => declare(name, context));
  const body = compileInnerTest(node.body, context);
  context.scope = scope;
  const call = (at: Location, run: State, given: readonly unknown[]): unknown => {
    const locals = (run.locals ??= []);
    for (let index = 0; index < slots.length; index++) locals[slots[index]] = given[index];
    const { held } = run;
    const value = body(at, run);
    if (method !== 'map') {
      run.held = held;
      return Boolean(value);
    }
    if (typeof value === 'function') throw new Refusal('a function in an expression cannot return a function');
    hold(run, WORDS_PER_MAPPED_ITEM);
    return value;
  };
  return (at, run) =>
    (...given: unknown[]) =>
      call(at, run, given);
}
