// The closed evaluator: a tree becomes closures, and no text is ever run as code.
import { spend } from '../../../limits/budget';
import { checkNesting } from '../../../limits/text';
import type { Run } from '../run';
import { compileCall, MISPLACED_FUNCTION } from './calls';
import { compileMeasured, type Context, type Evaluate, type Names, reject } from './context';
import { compileStatements, slotOf } from './locals';
import { compileMember } from './members';
import { binaryOperator, UNARY_OPERATORS } from './operators';
import { parseExpression } from './parse';
import type { Binary, Expression } from './tree';
import { countBuilt } from './values';

/** A run of one of `&&`, `||` and `??` is a loop, so that a list of thousands of alternatives takes no stack. */
function compileLogical<State extends Run>(node: Binary, context: Context<State>): Evaluate<State> {
  const { operator } = node;
  const operands: Expression[] = [];
  let first: Expression = node;
  while (first.type === 'BinaryExpression' && first.operator === operator) {
    operands.push(first.right);
    first = first.left;
  }
  const head = context.compile(first);
  const rest = operands.reverse().map(context.compile);
  const wantsTruthy = operator === '||';
  const isNullish = operator === '??';
  return (at, run) => {
    let value = head(at, run);
    for (let index = 0; index < rest.length; index++) {
      const isDecided = isNullish ? value != null : Boolean(value) === wantsTruthy;
      if (isDecided) break;
      value = rest[index](at, run);
    }
    return value;
  };
}

function compileBinary<State extends Run>(node: Binary, context: Context<State>): Evaluate<State> {
  if (node.operator === '&&' || node.operator === '||' || node.operator === '??') return compileLogical(node, context);
  const operate = binaryOperator(node.operator);
  const left = context.compile(node.left);
  if (node.right.type === 'Literal') {
    const { value } = node.right;
    return (at, run) => operate(left(at, run), value, run);
  }
  const right = context.compile(node.right);
  return (at, run) => operate(left(at, run), right(at, run), run);
}

function compileIdentifier<State extends Run>(name: string, context: Context<State>): Evaluate<State> {
  if (name === '@') return (at) => at.value;
  const slot = slotOf(name, context);
  if (slot !== undefined) return (_, run) => run.locals?.[slot];
  const { names, inFilter } = context;
  return (
    names.builtIn(name, inFilter) ??
    (name[0] === '@' ? undefined : names.sandboxed?.(name)) ??
    reject(context, `${name} is not defined; write @ for the current value, and quote a string`, name)
  );
}

function compileNode<State extends Run>(node: Expression, context: Context<State>): Evaluate<State> {
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      return () => value;
    }
    case 'Identifier':
      return compileIdentifier(node.name, context);
    case 'MemberExpression':
      return compileMember(node, context);
    case 'CallExpression':
      return compileCall(node, context);
    case 'BinaryExpression':
      return compileBinary(node, context);
    case 'UnaryExpression': {
      const operate = UNARY_OPERATORS[node.operator];
      const argument = context.compile(node.argument);
      return (at, run) => operate(argument(at, run), run);
    }
    case 'ConditionalExpression': {
      const [test, consequent, alternate] = [node.test, node.consequent, node.alternate].map(context.compile);
      return (at, run) => (test(at, run) ? consequent(at, run) : alternate(at, run));
    }
    case 'ArrayExpression': {
      const elements = node.elements.map((element) => element && context.compile(element));
      return (at, run) =>
        countBuilt(
          run,
          elements.map((element) => element?.(at, run)),
        );
    }
    case 'Compound':
      return compileStatements(node.body, context);
    case 'SequenceExpression':
      return compileStatements(node.expressions, context);
    case 'Function':
      return reject(context, MISPLACED_FUNCTION, context.source.includes('=>') ? '=>' : 'function');
    case 'ThisExpression':
      return reject(context, 'this is not defined; write @ for the current value', 'this');
    case 'Filter':
      return reject(context, 'a nested filter follows what it filters, as in @.tags[?(@ > 1)]', '[?(');
  }
}

/**
 * Compiles the expression of a filter or a script subscript. The result is `undefined` wherever the evaluation reads a
 * member of `null` or of nothing.
 */
export function compileExpression<State extends Run>(
  source: string,
  names: Names<State>,
  inFilter: boolean,
): Evaluate<State> {
  const { tree, methodNames } = parseExpression(source);
  let level = 0;
  const context: Context<State> = {
    source,
    names,
    methodNames,
    inFilter,
    scope: undefined,
    slots: 0,
    size: 0,
    compile(node) {
      context.size++;
      checkNesting(level++);
      const compiled = compileNode(node, context);
      level--;
      return compiled;
    },
  };
  const { evaluate, steps } = compileMeasured(tree, context);
  return (at, run) => {
    spend(run, steps);
    run.missing = false;
    run.held = 0;
    const value = evaluate(at, run);
    run.held = 0;
    return run.missing ? undefined : value;
  };
}
