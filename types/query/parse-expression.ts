import type { Fail, Fault, Taken } from '../text/scan';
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
  Expression<Text, Scope<Functions, []>> extends Taken<infer Tree, infer End>
    ? End extends ''
      ? Taken<Tree, CheckWanted<Tree, Wanted, Text>>
      : [Tree, End] extends [Unread, Fault<NoOperand, Text>]
        ? Taken<Tree, NotAnExpression<Text, End>>
        : Taken<Tree, Advised<Text, Fail<Leftover<End>, End>>>
    : never;

// A variable is a value, but at the top it may also stand as the query that finds it.
type CheckWanted<Tree, Wanted, Text> = unknown extends Wanted
  ? ''
  : Tree extends Variable
    ? ''
    : CheckOperand<Tree, Wanted, '', Text>;

type NoOperand = `unexpected ${string}` | `expected a query${string}` | `${string} is not a number`;

type Leftover<Text> = SkipBlanks<Text> extends '' ? 'an expression cannot end in a blank' : 'expected the end';

// Most such strings are meant as text, or as a path in another dialect.
type NotAnExpression<Text, End> =
  Advised<Text, End> extends End
    ? Fault<`${[Rooted<Text>] extends [never] ? '' : `write ${Rooted<Text>} for a query; `}${AsText<Text>}`, Text>
    : Advised<Text, End>;

type AsText<Text> = `for plain text write { $const: '${Text & string}' }`;
