import type { CallExpression, Node, Program } from 'oxc-parser';
import type { Key } from '../../../../src/data/keys';
import { COMPILED, type Import, importsOf, type Method } from './imports';
import { keysOf, textOf, unwrap } from './literals';
import { isShadowed, type Scope, walk } from './scopes';

/** A call of one of typath's functions, with a literal path. */
export interface Call {
  readonly imported: Import;
  readonly method: Method;
  readonly path: string | readonly Key[];
  /** The part of the source that names the function. */
  readonly callee: Node;
  /** The data, the path, and whatever follows. */
  readonly arguments: readonly Node[];
}

/** What a module does with typath. */
export interface Usage {
  /** In the order of the source. */
  readonly calls: readonly Call[];
  /** How often each identifier occurs, in whatever scope. */
  readonly mentions: ReadonlyMap<string, number>;
  /** The names that the module declares or imports at its top level. */
  readonly topLevel: ReadonlySet<string>;
}

/** The variable that `callee` starts with, and the member that it takes from it, if any. */
function namesIn(callee: Node): [variable: string, member?: string] | undefined {
  if (callee.type === 'Identifier') return [callee.name];
  if (callee.type !== 'MemberExpression') return undefined;
  const { computed, property } = callee;
  const object = unwrap(callee.object);
  const member = !computed && property.type === 'Identifier' ? property.name : textOf(property);
  return object.type === 'Identifier' && member !== undefined ? [object.name, member] : undefined;
}

function readCall(node: CallExpression, scope: Scope, imports: ReadonlyMap<string, Import>): Call | undefined {
  const callee = unwrap(node.callee);
  const names = namesIn(callee);
  const imported = names && imports.get(names[0]);
  if (!imported || isShadowed(names[0], scope)) return undefined;
  const member = names[1];
  // Something like `get.call(...)`, whose arguments are in other places.
  if (imported.exported !== undefined && member !== undefined) return undefined;
  const method = COMPILED[imported.entry].find((name) => name === (imported.exported ?? member));
  const [data, literal] = node.arguments;
  if (!method || !literal || data.type === 'SpreadElement') return undefined;
  const path = textOf(literal) ?? keysOf(literal);
  return path === undefined ? undefined : { imported, method, path, callee, arguments: node.arguments };
}

/** How `module` uses typath, or `undefined` if it imports nothing from it. */
export function usageOf(module: Program): Usage | undefined {
  const imports = importsOf(module);
  if (!imports.size) return undefined;
  const candidates: [CallExpression, Scope][] = [];
  const mentions = new Map<string, number>();
  const top = walk(module, (node, scope) => {
    if (node.type === 'CallExpression') candidates.push([node, scope]);
    else if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    }
  });
  const calls = candidates.flatMap(([node, scope]) => readCall(node, scope, imports) ?? []);
  calls.sort((left, right) => left.callee.start - right.callee.start);
  return { calls, mentions, topLevel: top.names };
}
