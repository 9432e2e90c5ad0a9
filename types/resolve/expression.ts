// A string in a spec: its parameter type, and what it gives.
import type { Anything, List, Present } from '../data/shapes';
import type { CompleteEmpty, StartingWith } from '../diagnostics/complete';
import type { Invalid, Mistake, Verdict } from '../diagnostics/findings';
import type { FunctionTable } from '../functions/table';
import type { CheckParsed, IsSound } from '../query/analyse';
import type { IsPlural, OperandValue } from '../query/operand';
import type { ParseExpression } from '../query/parse-expression';
import type { AllOf, AnyOf, Call, Comparison, Not, Query, Unread, Variable } from '../query/tree';
import type { Containing, Fault, Taken } from '../text/scan';
import type { Scope } from './scope';

/** The parameter type for the expression `Text`; `Wanted` is as for `ParseExpression`. */
export type CheckExpression<At extends Scope, Text, Wanted = unknown> = Text extends string
  ? string extends Text
    ? Text
    : Text extends ''
      ? Verdict<Text, Mistake<never> | Beginnings<At>>
      : Parse<At, Text, Wanted> extends Taken<infer Tree, infer End>
        ? LacksCurrent<At, Tree> extends true
          ? Invalid<"'@' needs a $map, a $key or an earlier step of $pipe; the document is '$'">
          : IsIdle<At, Text, Wanted, Tree> extends true
            ? Invalid<`${Text} never gives a value`>
            : CheckParsed<Text, Taken<Tree, End>, At['current'], At['within']> | FunctionNames<Text, End>
        : never
  : unknown extends Text
    ? Text
    : string;

/** The tree of `Text` if it has no mistake, and otherwise `Unread`. */
export type SoundTree<At extends Scope, Text, Wanted = unknown> = string extends Text
  ? Unread
  : Parse<At, Text, Wanted> extends Taken<infer Tree, ''>
    ? [LacksCurrent<At, Tree>, IsSound<Tree, At['current'], At['within']>] extends [false, true]
      ? Tree
      : Unread
    : Unread;

/** What each of the union `Text` gives. */
export type Evaluate<At extends Scope, Text, Wanted = unknown> = Text extends unknown
  ? SoundTree<At, Text, Wanted> extends infer Tree
    ? Tree extends Unread
      ? Outcome<Unfollowed<At['within']['root']>, boolean>
      : Outcome<OperandValue<At['current'], Tree, At['within'], At['key']>, IsPlural<Tree>>
    : never
  : never;

/** One value, with `undefined` where there can be none; or if `Plural`, the type of each of several. */
export interface Outcome<out Value = unknown, out Plural = boolean> {
  value: Value;
  plural: Plural;
}

type Unfollowed<Root> = Anything extends Root ? Root : unknown;

// Without a call the functions do not matter, so checking and inference ask for the same parse.
type Parse<At extends Scope, Text, Wanted> = ParseExpression<
  Text,
  Text extends Containing<'('> ? At['settings']['functions'] : string,
  Wanted
>;

type LacksCurrent<At extends Scope, Tree> = false extends At['key'] ? ('@' extends Starts<Tree> ? true : false) : false;

// These take any value, so their arguments pass the check. Nothing can be said of the elements of an empty array.
type IsIdle<At extends Scope, Text, Wanted, Tree> =
  Tree extends Call<'length' | 'key' | 'type', [infer Subject]>
    ? [Present<Evaluate<At, Text, Wanted>['value']>] extends [never]
      ? [Present<OperandValue<At['current'], Subject, At['within']>>] extends [never]
        ? false
        : true
      : false
    : false;

/** Each of `$`, `@` and the variables that `Tree` reads outside its filters. */
export type Starts<Tree> =
  Tree extends Query<infer Start, unknown>
    ? Start
    : Tree extends Variable<infer Name>
      ? Name
      : Tree extends Call<unknown, infer Values extends List>
        ? Starts<Values[number]>
        : Tree extends Comparison<infer Left, unknown, infer Right>
          ? Starts<Left | Right>
          : Tree extends AllOf<infer Parts> | AnyOf<infer Parts> | Not<infer Parts>
            ? Starts<Parts>
            : never;

type Beginnings<At extends Scope> =
  | CompleteEmpty<At['within']['root'], '$', 'query'>
  | (false extends At['key'] ? never : CompleteEmpty<At['current'], '@', 'query'>);

/** The calls that a lone word may be the start of. */
type FunctionNames<Text extends string, End> =
  End extends Fault<unknown, Text> ? `${StartingWith<keyof FunctionTable, Text>}(` : never;
