import { TESTS_PER_STEP } from '../limits/costs';
import { converterOf, listOf } from '../query/filter/convert';
import { collectList, countAll } from '../query/results';
import { memoIndex, needsMemo, useFunction, variableIndex } from '../query/scope';
import { type ArgumentType, parameterAt } from '../syntax/signatures';
import {
  type Expression,
  type FunctionCall,
  isQuery,
  isSingular,
  type Query,
  singularKeys,
  type Variable,
} from '../syntax/tree';
import { writeComparison } from './comparison';
import { writeSimpleMatch } from './patterns';
import { invoke, literal, type QueryProgram, use } from './program';
import { readChild } from './reads';
import { writeSegments } from './segments';
import { COUNT_STEP, defineStep, type Goal, type Writer } from './writer';

// The twin of `query/filter`. Each function gives the source of an expression over `value`, `run` and `key`.

export function createWriter(program: QueryProgram, goal: Goal): Writer {
  return { program, goal, writeTest: (expression) => writeAs('logical', expression, program) };
}

function writeAs(type: ArgumentType, expression: Expression, program: QueryProgram, enough?: number): string {
  const { scope } = program;
  const code = writeAfresh(type, expression, program, enough);
  if (!needsMemo(type, expression, scope)) return code;
  return `((run.memo ??= [])[${memoIndex(scope, expression)}] ??= { value: ${code} }).value`;
}

function writeAfresh(type: ArgumentType, expression: Expression, program: QueryProgram, enough?: number): string {
  if (type === 'key') return 'key';
  if (isQuery(expression)) return writeSubQuery(type, expression, program, enough);
  const code = writeOwnType(expression, program);
  const given = expression.type === 'function' ? useFunction(program.scope, expression.name).result : 'value';
  const convert = converterOf(given, type);
  return convert ? invoke(program, convert, code, 'run', `${enough}`) : code;
}

function writeOwnType(expression: Exclude<Expression, { type: 'query' }>, program: QueryProgram): string {
  switch (expression.type) {
    case 'literal':
      return literal(expression.value);
    case 'variable':
      return writeStart(expression, program);
    case 'function':
      return writeCall(expression, program);
    case 'comparison':
      return writeComparison(program, expression, (side) => writeAs('value', side, program));
    case 'not':
      return `!${writeAs('logical', expression.operand, program)}`;
    case 'or':
    case 'and':
      return writeChain(expression.operands, expression.type === 'or', program);
  }
}

/** Tests in a row, of which the first that gives `decisive` decides. Every few that do not cost a step. */
function writeChain(operands: readonly Expression[], decisive: boolean, program: QueryProgram): string {
  const tests = operands.flatMap((operand, index) => {
    const test = writeAs('logical', operand, program);
    return (index + 1) % TESTS_PER_STEP ? [test] : [test, `(${COUNT_STEP}, ${!decisive})`];
  });
  return `(${tests.join(decisive ? '\n|| ' : '\n&& ')})`;
}

function writeCall(call: FunctionCall, program: QueryProgram): string {
  const definition = useFunction(program.scope, call.name);
  const values = call.arguments.map((argument, index) =>
    writeAs(parameterAt(definition, index)!, argument, program, definition.enough),
  );
  const callWith = (parts: string[]): string => `${use(program, definition)}.evaluate(${['run', ...parts].join(', ')})`;
  const pattern = call.arguments.at(1);
  if (pattern?.type !== 'literal' || typeof pattern.value !== 'string') return callWith(values);
  return (
    writeSimpleMatch(definition, values[0], pattern.value, (text) => callWith([text, values[1]])) ?? callWith(values)
  );
}

function writeStart(query: Query | Variable, { scope }: QueryProgram): string {
  if (query.type === 'variable') return `run.variables[${variableIndex(scope, query.name)}]`;
  return query.root === '@' ? 'value' : 'run.root';
}

/** The twin of `follow`, for a singular query. */
function writeValue(query: Query, program: QueryProgram): string {
  const { temporaries } = program;
  const keys = singularKeys(query);
  const steps: string[] = [];
  let subject = writeStart(query, program);
  for (const [depth, key] of keys.entries()) {
    const read = `(${COUNT_STEP}, ${readChild(program, subject, key)})`;
    const child = depth ? `${subject} === undefined ? undefined : ${read}` : read;
    if (depth === keys.length - 1) return `(${[...steps, child].join(',\n')})`;
    subject = `child${temporaries.length}`;
    temporaries.push(subject);
    steps.push(`${subject} = ${child}`);
  }
  return subject;
}

function writeSubQuery(
  type: Exclude<ArgumentType, 'key'>,
  query: Query,
  program: QueryProgram,
  enough?: number,
): string {
  const start = writeStart(query, program);
  const stepFor = (goal: Goal): string => {
    const writer = createWriter(program, goal);
    return defineStep(writer, writeSegments(writer, query.segments));
  };
  switch (type) {
    case 'value':
      return writeValue(query, program);
    case 'logical':
      return isSingular(query)
        ? `(${writeValue(query, program)} !== undefined)`
        : `${stepFor('exists')}(${start}, run)`;
    case 'count':
      return invoke(program, countAll, stepFor('count'), start, 'run');
    case 'list':
    case 'nodes':
      if (type === 'list' && isSingular(query)) {
        return invoke(program, listOf, writeValue(query, program), 'run', `${enough}`);
      }
      return invoke(program, collectList, stepFor('values'), start, 'run', `${enough}`);
  }
}
