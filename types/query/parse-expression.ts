import type { Fail, Fault, Parsed } from '../text/scan';
import type { CheckOperand } from './functions';
import type { Advised } from './parse';
import type { Expression } from './parse-filter';
import type { Rooted } from './start';
import type { SkipBlanks } from './tokens';
import type { Scope, Unread, Variable } from './tree';

/**
 * The tree of a text that is one expression, followed by '' or by the fault that stopped it.
 * `Wanted` is 'logical' where it must be a test, and 'nodes' where it must give nodes.
 */
export type ParseExpression<Text, Functions, Wanted = unknown> =
  Expression<SkipBlanks<Text>, Scope<Functions, []>> extends Parsed<infer Tree, infer End>
    ? SkipBlanks<End> extends ''
      ? Parsed<Tree, CheckWanted<Tree, Wanted, Text>>
      : [Tree, End] extends [Unread, Fault<NoOperand, Text>]
        ? Parsed<Tree, NotAnExpression<Text, End>>
        : Parsed<Tree, Advised<Text, Fail<'expected a comparison, &&, || or the end', End>>>
    : never;

type CheckWanted<Tree, Wanted, Text> = Wanted extends 'logical'
  ? CheckOperand<Tree, Wanted, '', Text>
  : Wanted extends 'nodes'
    ? CheckNodes<Tree, Text>
    : '';

// Unlike an argument, a whole text may be a variable where nodes are wanted; it is then one node.
type CheckNodes<Tree, Text> = Tree extends Variable
  ? ''
  : CheckOperand<Tree, 'nodes', '', Text> extends Fault<infer Reason extends string, unknown>
    ? Fault<CheckOperand<Tree, 'list', '', Text> extends '' ? `${Reason}; write list(${Text & string})` : Reason, Text>
    : '';

type NoOperand = `unexpected ${string}` | `expected a query${string}` | `${string} is not a number`;

// Most such strings are meant as text, or as a path in another dialect.
type NotAnExpression<Text, End> =
  Advised<Text, End> extends End
    ? Fault<`${[Rooted<Text>] extends [never] ? '' : `write ${Rooted<Text>} for a query; `}${AsText<Text>}`, Text>
    : Advised<Text, End>;

type AsText<Text> = `for plain text write { $const: '${Text & string}' }`;
