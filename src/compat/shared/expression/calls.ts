// An expression may call the listed methods on anything, and other functions only where the sandbox supplies them.
import { isRecord } from '../../../data/children';
import type { Location } from '../../../data/location';
import { PathError } from '../../../errors';
import { readKey } from '../../../data/read';
import type { Run } from '../run';
import { type Context, type Evaluate, reject } from './context';
import { chainOf, compileName, fixedName, whenAbsent } from './members';
import { findMethod } from './methods';
import type { Call, Expression, Member } from './tree';
import { readMember } from './values';

type Arguments<State> = (at: Location, run: State) => unknown[];

/** Whether `node` is a name of the sandbox, or a chain that starts from one. */
function isSandboxed<State extends Run>(node: Expression, { names, inFilter }: Context<State>): boolean {
  const links = chainOf(node);
  // `concat` would mix the functions of the data in with those of the sandbox.
  if (links.some((link) => link.type === 'MemberExpression' && fixedName(link) === 'concat')) return false;
  const start = links.pop();
  return start?.type === 'Identifier' && start.name !== '@' && !names.builtIn(start.name, inFilter);
}

function compileArguments<State extends Run>(node: Call, context: Context<State>): Arguments<State> {
  const parts = node.arguments.map((argument): Evaluate<State> => {
    const evaluate = context.compile(argument);
    if (argument.type === 'Literal' || isSandboxed(argument, context)) return evaluate;
    return (at, run) => {
      const value = evaluate(at, run);
      // Methods such as `some` and `replace` would call it.
      if (typeof value === 'function') throw new PathError('only a function of the sandbox can be an argument');
      return value;
    };
  });
  return (at, run) => parts.map((part) => part(at, run));
}

/** A function that a sandboxed value holds or has from its own class. Built-in classes go by the list. */
function sandboxedMethod(receiver: unknown, name: string): unknown {
  if (name === 'constructor') return undefined;
  return isRecord(receiver) ? readKey(receiver, name) : readMember(receiver, name);
}

function compileMethodCall<State extends Run>(node: Call, callee: Member, context: Context<State>): Evaluate<State> {
  const object = context.compile(callee.object);
  const sandboxed = isSandboxed(callee.object, context);
  const name = fixedName(callee);
  const listed = name === undefined ? undefined : findMethod(name);
  if (!listed && !sandboxed) {
    reject(context, `an expression cannot call ${name ? `'${name}'` : 'a computed method'}`, name ?? '[');
  }
  const nameOf = compileName(callee, context);
  const valuesOf = compileArguments(node, context);
  const absent = whenAbsent(node);
  return (at, run) => {
    const receiver = object(at, run);
    if (receiver == null) return absent(run);
    const method = sandboxed ? sandboxedMethod(receiver, nameOf(at, run)) : undefined;
    const values = valuesOf(at, run);
    if (run.missing) return undefined;
    if (typeof method === 'function') return Reflect.apply(method, receiver, values);
    if (listed) return listed(receiver, values, run);
    throw new PathError(`'${nameOf(at, run)}' is not a function that an expression can call`);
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
    throw new PathError(`${callee.type === 'Identifier' ? callee.name : 'the result of a call'} is not a function`);
  };
}
