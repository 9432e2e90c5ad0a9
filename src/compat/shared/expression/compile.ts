// The closed evaluator: a tree becomes closures, and no text is ever run as code.
import { spend } from '../../../limits/budget';
import { checkNesting } from '../../../limits/text';
import type { Run } from '../run';
import { compileCall } from './calls';
import { type Context, type Evaluate, type Names, reject } from './context';
import { compileMember } from './members';
import { binaryOperator, UNARY_OPERATORS } from './operators';
import { parseExpression } from './parse';
import type { Binary, Expression } from './tree';

/** A run of one of `&&`, `||` and `??` is a loop, so that a list of thousands of alternatives takes no stack. */
function compileLogical<State extends Run>(node: Binary, context: Context<State>): Evaluate<State> {
  const { operator } = node;
  const operands: Expression[] = [];
  let first: Expression = node;
  for (; first.type === 'BinaryExpression' && first.operator === operator; first = first.left)
    operands.push(first.right);
  const head = context.compile(first);
  const rest = operands.reverse().map(context.compile);
  const goesOnIfTruthy = operator === '&&';
  const isNullish = operator === '??';
  return (at, run) => {
    let value = head(at, run);
    for (let index = 0; index < rest.length && (isNullish ? value == null : !value !== goesOnIfTruthy); index++) {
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
      return (at, run) => elements.map((element) => element?.(at, run));
    }
    case 'Compound':
    case 'SequenceExpression': {
      const parts = (node.type === 'Compound' ? node.body : node.expressions).map(context.compile);
      return (at, run) => parts.map((part) => part(at, run)).pop();
    }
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
  let level = 0;
  let size = 0;
  const context: Context<State> = {
    source,
    names,
    inFilter,
    compile(node) {
      size++;
      checkNesting(level++);
      const compiled = compileNode(node, context);
      level--;
      return compiled;
    },
  };
  const evaluate = context.compile(parseExpression(source));
  const cost = size >> 1;
  return (at, run) => {
    spend(run, cost);
    run.missing = false;
    run.built = 0;
    const value = evaluate(at, run);
    return run.missing ? undefined : value;
  };
}
