import { comparerOf } from '../query/filter/comparison';
import { converterOf } from '../query/filter/convert';
import { memoIndex, needsMemo, useFunction, variableIndex } from '../query/scope';
import { type ArgumentType, parameterAt } from '../syntax/signatures';
import {
  type Comparison,
  type Expression,
  type FunctionCall,
  isQuery,
  isSingular,
  type Query,
  type QueryTree,
  singularKeys,
  type Variable,
} from '../syntax/tree';
import { bind, define, literal, type Program } from './program';
import { readChild } from './reads';
import { defineStep, type Goal, type Writer, writeSegments } from './segments';

// The twin of `query/filter`. Each function gives the source of an expression over `value`, `run` and `key`.

const NATIVE_OPERATORS = { '==': '===', '!=': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' };

function writerFor(program: Program, goal: Goal): Writer {
  return { program, goal, writeTest: (expression) => writeAs('logical', expression, program) };
}

/** Defines the function that runs `query` for `goal`, a `Step` or a generator of locations, and returns its name. */
export function defineQuery(program: Program, query: Query, goal: Goal): string {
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

function writeAs(type: ArgumentType, expression: Expression, program: Program, enough?: number): string {
  const { scope } = program;
  const code = writeAfresh(type, expression, program, enough);
  if (!needsMemo(type, expression, scope)) return code;
  return `((run.memo ??= [])[${memoIndex(scope, expression)}] ??= { value: ${code} }).value`;
}

function writeAfresh(type: ArgumentType, expression: Expression, program: Program, enough?: number): string {
  if (type === 'key') return 'key';
  if (isQuery(expression)) return writeSubQuery(type, expression, program, enough);
  const code = writeOwnType(expression, program);
  const given = expression.type === 'function' ? useFunction(program.scope, expression.name).result : 'value';
  const convert = converterOf(given, type);
  return convert ? `${bind(program, convert)}(${code}, run, ${enough})` : code;
}

function writeOwnType(expression: Exclude<Expression, { type: 'query' }>, program: Program): string {
  switch (expression.type) {
    case 'literal':
      return literal(expression.value);
    case 'variable':
      return writeStart(expression, program);
    case 'function':
      return writeCall(expression, program);
    case 'comparison':
      return writeComparison(expression, program);
    case 'not':
      return `!${writeAs('logical', expression.operand, program)}`;
    case 'or':
    case 'and': {
      const tests = expression.operands.map((operand) => writeAs('logical', operand, program));
      return `(${tests.join(expression.type === 'or' ? ' || ' : ' && ')})`;
    }
  }
}

function writeStart(query: Query | Variable, { scope }: Program): string {
  if (query.type === 'variable') return `run.variables[${variableIndex(scope, query.name)}]`;
  return query.root === '@' ? 'value' : 'run.root';
}

function writeSubQuery(type: Exclude<ArgumentType, 'key'>, query: Query, program: Program, enough?: number): string {
  const start = writeStart(query, program);
  const writeValue = (): string => {
    const reads = singularKeys(query).map((key) => `, found = ${readChild('found', key)}`);
    program.reads += reads.length;
    return `(found = ${start}${reads.join('')})`;
  };
  switch (type) {
    case 'value':
      return writeValue();
    case 'logical':
      return isSingular(query)
        ? `(${writeValue()} !== undefined)`
        : `${defineQuery(program, query, 'exists')}(${start}, run)`;
    case 'count':
      return `countAll(${defineQuery(program, query, 'count')}, ${start}, run)`;
    case 'list':
    case 'nodes':
      if (type === 'list' && isSingular(query)) return `listOf(${writeValue()}, run, ${enough})`;
      return `collectList(${defineQuery(program, query, 'values')}, ${start}, run, ${enough})`;
  }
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

function writeCall(call: FunctionCall, program: Program): string {
  const definition = useFunction(program.scope, call.name);
  const values = call.arguments.map((argument, index) =>
    writeAs(parameterAt(definition, index)!, argument, program, definition.enough),
  );
  return `${bind(program, definition.evaluate)}(${['run', ...values].join(', ')})`;
}
