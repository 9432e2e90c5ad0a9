// An expression may call the listed methods on anything, and other functions only where the sandbox supplies them.
import { isRecord } from '../../../data/children';
import type { Location } from '../../../data/location';
import type { Run } from '../run';
import { type Context, type Evaluate, reject } from './context';
import { compileFunction, slotOf } from './locals';
import { chainOf, compileName, fixedName, whenAbsent } from './members';
import { CALLBACK_METHODS, findMethod } from './methods';
import { readData } from './reads';
import { Refusal } from './refusal';
import type { Call, Expression, Member } from './tree';

type Arguments<State> = (at: Location, run: State) => unknown[];

/** Why a function is refused anywhere else. */
export const MISPLACED_FUNCTION = `a function can be written only as the first argument of ${CALLBACK_METHODS.join(', ')}`;

/** Whether a link of a chain can mix the functions of the data in with those of the sandbox. */
function mixesInData(link: Expression): boolean {
  if (link.type === 'MemberExpression') return fixedName(link) === 'concat';
  return link.type === 'CallExpression' && link.arguments[0]?.type === 'Function';
}

/** Whether `node` is a name of the sandbox, or a chain that starts from one. */
function isSandboxed<State extends Run>(node: Expression, context: Context<State>): boolean {
  const links = chainOf(node);
  const start = links[links.length - 1];
  if (start.type !== 'Identifier' || start.name === '@' || links.some(mixesInData)) return false;
  return slotOf(start.name, context) === undefined && !context.names.builtIn(start.name, context.inFilter);
}

/** `method` is the name of the listed method that is called, if one is. */
function compileArguments<State extends Run>(node: Call, context: Context<State>, method = ''): Arguments<State> {
  const parts = node.arguments.map((argument, index): Evaluate<State> => {
    if (argument.type === 'Function' && index === 0 && CALLBACK_METHODS.includes(method)) {
      return compileFunction(argument, method, context);
    }
    const evaluate = context.compile(argument);
    if (argument.type === 'Literal' || isSandboxed(argument, context)) return evaluate;
    return (at, run) => {
      const value = evaluate(at, run);
      // Methods such as `some` and `replace` would call it.
      if (typeof value === 'function') throw new Refusal('only a function of the sandbox can be an argument');
      return value;
    };
  });
  return (at, run) => parts.map((part) => part(at, run));
}

/** A function that a sandboxed value holds or has from its own class. Built-in classes go by the list. */
function sandboxedMethod(receiver: unknown, name: string): unknown {
  if (name === 'constructor') return undefined;
  return isRecord(receiver) || Object.hasOwn(receiver as object, name) ? readData(receiver, name) : undefined;
}

function compileMethodCall<State extends Run>(node: Call, callee: Member, context: Context<State>): Evaluate<State> {
  const object = context.compile(callee.object);
  // A function of the expression goes to a listed method alone: the sandbox's own could keep it, and call it later.
  const sandboxed = node.arguments[0]?.type !== 'Function' && isSandboxed(callee.object, context);
  const name = fixedName(callee);
  const listed = name === undefined ? undefined : findMethod(name);
  if (!listed && !sandboxed) {
    reject(context, `an expression cannot call ${name ? `'${name}'` : 'a computed method'}`, name ?? '[');
  }
  const nameOf = compileName(callee, context);
  const valuesOf = compileArguments(node, context, name);
  const absent = whenAbsent(node);
  return (at, run) => {
    const receiver = object(at, run);
    if (receiver == null) return absent(run);
    const method = sandboxed ? sandboxedMethod(receiver, nameOf(at, run)) : undefined;
    const values = valuesOf(at, run);
    if (run.missing) return undefined;
    if (typeof method === 'function') return Reflect.apply(method, receiver, values);
    if (listed) return listed(receiver, values, run);
    throw new Refusal(`'${nameOf(at, run)}' is not a function that an expression can call`);
  };
}

/** Compiles `f(a)` and `a.f(b)`. */
export function compileCall<State extends Run>(node: Call, context: Context<State>): Evaluate<State> {
  const { callee } = node;
  if (callee.type === 'MemberExpression') return compileMethodCall(node, callee, context);
  const target = context.compile(callee);
  if (!isSandboxed(callee, context)) reject(context, 'only a function of the sandbox can be called', '(');
  const valuesOf = compileArguments(node, context);
  return (at, run) => {
    const callable = target(at, run);
    const values = valuesOf(at, run);
    if (run.missing) return undefined;
    if (typeof callable === 'function') return Reflect.apply(callable, undefined, values);
    throw new Refusal(`${callee.type === 'Identifier' ? callee.name : 'the result of a call'} is not a function`);
  };
}
