import type { Location } from '../../data/location';
import { PathSyntaxError } from '../../errors';
import { WORDS_PER_LIST_ITEM } from '../../limits/dialect-costs';
import { hold } from '../shared/memory';
import { compare } from './comparison';
import { compileCustom } from './custom';
import { BUILT_INS } from './functions';
import { guardHyphen } from './hyphens';
import { asBoolean, asNodes, asNumber, CONTEXT_NODE, derive, literal, type Operand } from './operand';
import { compilePath } from './path';
import { distinct } from './places';
import { type Binding, CONTEXT, FIXED, remember, type Run } from './run';
import type { Arithmetic, Expression, FunctionCall, Path } from './tree';

/** The text being compiled, and which of the functions in it are the caller's. */
interface Unit {
  readonly text: string;
  readonly customs: ReadonlySet<string>;
}

const ARITHMETIC: Readonly<Record<Arithmetic, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

const ROOT: Operand = {
  type: 'nodes',
  reach: FIXED,
  positional: false,
  evaluate: (_, run) => [run.root],
  single: (_, run) => run.root.value,
};

function compileVariable(name: string, form: 'value' | 'list'): Operand {
  // The variables of an expression are all bound before it runs.
  const binding = (run: Run): Binding => run.bindings?.get(name) as Binding;
  return { ...derive('any', [], (_, run) => binding(run)[form]), contents: (_, run) => binding(run).contents };
}

/** `or`, which stops at the first `true`, or `and`, which stops at the first `false`. */
function compileLogic(decisive: boolean, operands: readonly Operand[]): Operand {
  const tests = operands.map(asBoolean);
  return derive('boolean', operands, (context, run) => {
    for (let index = 0; index < tests.length; index++) {
      if (tests[index](context, run) === decisive) return decisive;
    }
    return !decisive;
  });
}

function compileArithmetic(operators: readonly Arithmetic[], operands: readonly Operand[]): Operand {
  const [first, ...rest] = operands.map(asNumber);
  const operations = operators.map((operator) => ARITHMETIC[operator]);
  return derive('number', operands, (context, run) => {
    let result = first(context, run);
    for (let index = 0; index < rest.length; index++) result = operations[index](result, rest[index](context, run));
    return result;
  });
}

function compileUnion(operands: readonly Operand[]): Operand {
  const parts = operands.map((operand) => asNodes(operand, "'|'"));
  return derive('nodes', operands, (context, run) => {
    const nodes: Location[] = [];
    for (const part of parts) {
      const found = part(context, run);
      hold(run, found.length * WORDS_PER_LIST_ITEM);
      for (const node of found) nodes.push(node);
    }
    return distinct(nodes, run);
  });
}

function compileCall({ name, operands: given, offset }: FunctionCall, unit: Unit, isRepeated: boolean): Operand {
  const operands = given.map((operand) => compile(operand, unit, isRepeated));
  if (unit.customs.has(name)) return compileCustom(name, operands, isRepeated);
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) {
    const hint = name.includes('-') ? "; to subtract, put spaces around '-'" : '';
    throw new PathSyntaxError(`unknown function '${name}'${hint}`, unit.text, offset);
  }
  const [least, most, compileBuiltIn] = builtIn;
  if (operands.length >= least && operands.length <= most) return compileBuiltIn(operands);
  const count = most === least ? `${least}` : most === Infinity ? `${least} or more` : `${least} or ${most}`;
  const reason = `${name}() takes ${count} argument${count === '1' ? '' : 's'}, not ${operands.length}`;
  throw new PathSyntaxError(reason, unit.text, offset);
}

function compileOrigin({ start, predicates, steps: [first] }: Path, unit: Unit, isRepeated: boolean): Operand {
  const wantsItems = !predicates.length && first.axis === 'child' && first.name === undefined;
  return start.kind === 'variable' && wantsItems
    ? compileVariable(start.name, 'list')
    : compile(start, unit, isRepeated);
}

function compileKind(expression: Expression, unit: Unit, isRepeated: boolean): Operand {
  const inner = (operand: Expression): Operand => compile(operand, unit, isRepeated);
  switch (expression.kind) {
    case 'literal':
      return literal(expression.value);
    case 'root':
      return ROOT;
    case 'context':
      return CONTEXT_NODE;
    case 'variable':
      return compileVariable(expression.name, 'value');
    case 'or':
    case 'and':
      return compileLogic(expression.kind === 'or', expression.operands.map(inner));
    case 'union':
      return compileUnion(expression.operands.map(inner));
    case 'arithmetic': {
      const operand = compileArithmetic(expression.operators, expression.operands.map(inner));
      return expression.hyphenated ? guardHyphen(operand, expression.hyphenated, unit.text, isRepeated) : operand;
    }
    case 'comparison':
      return compare(expression.operator, inner(expression.left), inner(expression.right), isRepeated);
    case 'call':
      return compileCall(expression, unit, isRepeated);
    case 'path':
      return compilePath(expression, compileOrigin(expression, unit, isRepeated), (test) => compile(test, unit, true));
  }
}

/** A scalar keeps none of the nodes that went into it, so their memory is given back. */
function releasing(operand: Operand): Operand {
  const evaluate: Operand['evaluate'] = (context, run) => {
    const { held } = run;
    const value = operand.evaluate(context, run);
    if (typeof value !== 'object') run.held = held;
    return value;
  };
  return { ...operand, evaluate };
}

/** The closures for `expression`. `isRepeated` says that it is in a predicate, and so runs for many context nodes. */
export function compile(expression: Expression, unit: Unit, isRepeated: boolean): Operand {
  const operand = compileKind(expression, unit, isRepeated);
  const { kind } = expression;
  const { reach, evaluate, contents, single } = operand;
  if (!isRepeated) return kind === 'call' || kind === 'comparison' ? releasing(operand) : operand;
  if (reach === CONTEXT || kind === 'literal' || kind === 'root' || kind === 'variable') return operand;
  return {
    ...operand,
    evaluate: remember(evaluate, reach),
    contents: contents && remember(contents, reach),
    single: single && remember(single, reach),
  };
}
