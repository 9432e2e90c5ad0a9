import { comparerOf } from '../query/filter/operators';
import { isFixed, variableIndex } from '../query/scope';
import { extensionOf, type FunctionType, signatureOf } from '../syntax/signatures';
import {
  type Comparison,
  type Expression,
  type FunctionCall,
  isSingular,
  type QueryTree,
  singleKey,
} from '../syntax/tree';
import { bind, define, literal, type Program } from './program';
import { readChild } from './reads';
import { defineStep, type Goal, type Writer, writeSegments } from './segments';

// The twin of the engine's `compile.ts`. Each function gives the source of an expression over `value` and `run`.

const NATIVE_OPERATORS = { '==': '===', '!=': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' };

function writerFor(program: Program, goal: Goal): Writer {
  return { program, goal, writeTest: (expression) => writeAs('logical', expression, program) };
}

/** Defines the function that runs `query` for `goal`, a `Step` or a generator of locations, and returns its name. */
export function defineQuery(program: Program, query: QueryTree, goal: Goal): string {
  const writer = writerFor(program, goal);
  return defineStep(writer, writeSegments(writer, query.segments));
}

/** Defines a whole call for values. With the run made in the function that uses it, V8 keeps it in registers. */
export function defineCall(program: Program, query: QueryTree): string {
  const code = writeSegments(writerFor(program, isSingular(query) ? 'only' : 'values'), query.segments);
  const variables = bind(program, program.scope.variables);
  return define(
    program,
    'function',
    'value, options, most',
    () => `const run = createRun(value, ${variables}, options);
run.results = [];
run.wanted = Math.min(most, run.limit, run.maxResults + 1);
walk: if (run.wanted && value !== undefined) { ${code} }
checkResults(run, run.results.length);
return run.results;`,
  );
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
  program.reads += reads.length;
  const code = `(found = ${startOf(query)}${reads.join('')})`;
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
  if (name === 'count' && argument.type === 'query') {
    return `countAll(${defineQuery(program, argument, 'count')}, ${startOf(argument)}, run)`;
  }
  const { parameters } = signatureOf(name, functions)!;
  const values = parts.map((part, index) => writeAs(parameters[index], part, program)).join(', ');
  const extension = extensionOf(name, functions);
  if (extension) return `callExtension(${literal(name)}, ${bind(program, extension)}, [${values}])`;
  if (name === 'length') return `lengthOf(${values}, run)`;
  if (name === 'count') return `${values}.length`;
  return name === 'value' ? `onlyOf(${values})` : `matches(${values}, ${name === 'search'}, run)`;
}
