import { comparerOf } from '../engine/comparison';
import { isFixed, variableIndex } from '../engine/scope';
import { extensionOf, type FunctionType, signatureOf } from '../syntax/signatures';
import {
  type Comparison,
  type Expression,
  type FunctionCall,
  isSingular,
  type QueryTree,
  singleKey,
} from '../syntax/tree';
import { bind, literal, type Program } from './program';
import { readChild } from './reads';
import { defineSegments, type Goal } from './segments';

// The twin of the engine's `compile.ts`. Each function gives the source of an expression over `value` and `run`.

const NATIVE_OPERATORS = { '==': '===', '!=': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' };

/** Defines the function that runs `query` for `goal`, and returns its name. */
export function defineQuery(program: Program, query: QueryTree, goal: Goal): string {
  const writeTest = (expression: Expression): string => writeAs('logical', expression, program);
  return defineSegments({ program, goal, writeTest }, query.segments);
}

function writeAs(type: FunctionType, expression: Expression, program: Program): string {
  const { scope } = program;
  if (expression.type === 'literal') return literal(expression.value);
  if (expression.type === 'variable') return `run.variables[${variableIndex(scope, expression.name)}]`;
  const code = writeCompound(type, expression, program);
  return isFixed(expression, scope) ? `((run.memo ??= [])[${scope.slots++}] ??= [${code}])[0]` : code;
}

function writeCompound(
  type: FunctionType,
  expression: Exclude<Expression, { type: 'literal' | 'variable' }>,
  program: Program,
): string {
  switch (expression.type) {
    case 'query':
      return writeSubQuery(type, expression, program);
    case 'function': {
      const code = writeCall(expression, program);
      return signatureOf(expression.name, program.scope.functions)!.result === type ? code : `(${code}.length > 0)`;
    }
    case 'comparison':
      return writeComparison(expression, program);
    case 'not':
      return `!${writeAs('logical', expression.operand, program)}`;
    default: {
      const tests = expression.operands.map((operand) => writeAs('logical', operand, program));
      return `(${tests.join(expression.type === 'or' ? ' || ' : ' && ')})`;
    }
  }
}

function startOf(query: QueryTree): string {
  return query.root === '@' ? 'value' : 'run.root';
}

function writeSubQuery(type: FunctionType, query: QueryTree, program: Program): string {
  if (type === 'nodes') return `collectAll(${defineQuery(program, query, 'values')}, ${startOf(query)}, run)`;
  if (!isSingular(query)) return `${defineQuery(program, query, 'exists')}(${startOf(query)}, run)`;
  const reads = query.segments.map((segment) => `, found = ${readChild('found', singleKey(segment)!)}`);
  const code = `(run.steps += ${reads.length}, found = ${startOf(query)}${reads.join('')})`;
  return type === 'value' ? code : `(${code} !== undefined)`;
}

function writeComparison(comparison: Comparison, program: Program): string {
  const { operator, right: other } = comparison;
  const [left, right] = [comparison.left, other].map((side) => writeAs('value', side, program));
  const general = (first: string): string => `${bind(program, comparerOf(comparison))}(${first}, ${right}, run)`;
  if (other.type !== 'literal') return general(left);
  const native = `${NATIVE_OPERATORS[operator]} ${right}`;
  if (typeof other.value === 'number')
    return `(typeof (found = ${left}) === 'number' ? found ${native} : ${general('found')})`;
  return operator === '==' || operator === '!=' ? `(${left} ${native})` : general(left);
}

function writeCall({ name, arguments: parts }: FunctionCall, program: Program): string {
  const { functions } = program.scope;
  const [argument] = parts;
  if (name === 'value' && argument.type === 'query') {
    return `onlyOf(collect(${defineQuery(program, argument, 'values')}, ${startOf(argument)}, run, 2))`;
  }
  const { parameters } = signatureOf(name, functions)!;
  const values = parts.map((part, index) => writeAs(parameters[index], part, program)).join(', ');
  const extension = extensionOf(name, functions);
  if (extension) return `callExtension(${literal(name)}, ${bind(program, extension)}, [${values}])`;
  if (name === 'length') return `lengthOf(${values}, run)`;
  if (name === 'count') return `${values}.length`;
  return name === 'value' ? `onlyOf(${values})` : `matches(${values}, ${name === 'search'}, run)`;
}
