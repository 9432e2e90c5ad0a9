// A string in a spec: its parameter type, and what it gives.
import type { Anything, List, Present } from '../data/shapes';
import type { Invalid, Mistake, Verdict } from '../diagnostics/findings';
import type { CheckParsed, IsSound } from '../query/analyse';
import type { Context, ContextOf } from '../query/context';
import type { IsPlural, OperandValue } from '../query/operand';
import type { ParseExpression } from '../query/parse-expression';
import type { Bare } from '../query/refine';
import type { IsEmpty } from '../query/select';
import type { AllOf, AnyOf, Call, Comparison, Not, Query, Unread, Variable } from '../query/tree';
import type { Containing, Parsed } from '../text/scan';
import type { Beginnings, FunctionNames, VariableNames } from './complete';
import type { Opened } from './options';
import type { Scope } from './scope';

/** All that is known of a string. The members of an interface are computed only when they are asked for. */
export interface Reading {
  /** The parameter type. It waits for a type parameter whenever `value` does, which is how `Resolved` knows to wait. */
  accepted: unknown;
  /** `Unread` where the text has a mistake or cannot be followed. */
  tree: unknown;
  /** Whether it gives several nodes; `boolean` where that is not known. */
  plural: boolean;
  /** One value, with `undefined` where there can be none; or the type of each of several. */
  value: unknown;
  /** What it gives as a part of a spec. */
  answer: unknown;
}

/** The `Reading` of each of the union `Text`; `Wanted` is as for `ParseExpression`. */
export type Read<At extends Scope, Text, Wanted = unknown> = Text extends string
  ? string extends Text
    ? Unfollowed<At, Text>
    : // Without a call the functions do not matter, so texts that are alike share a parse.
      Judged<At, Text, Wanted, ParseExpression<Text, Text extends Containing<'('> ? At['functions'] : string, Wanted>>
  : Unfollowed<At, unknown extends Text ? Text : string>;

type Judged<At extends Scope, Text extends string, Wanted, Parse extends Parsed<unknown, unknown>> =
  LacksCurrent<At['key'], Parse['value']> extends true
    ? Unfollowed<At, Invalid<"'@' needs a $map, a $key or an earlier step of $pipe; the document is '$'">>
    : Parse['rest'] extends ''
      ? IsSound<Parse['value'], At['current'], At['within']> extends true
        ? SoundOf<At, Text, Parse['value']>
        : Faulty<At, Text, Wanted, Parse>
      : Faulty<At, Text, Wanted, Parse>;

type SoundOf<At extends Scope, Text extends string, Tree> = Sound<At, Text, Tree>;

interface Sound<in out At extends Scope, in out Text extends string, in out Tree> {
  accepted: IsIdle<At, Tree, OperandValue<At['current'], Tree, At['within'], At['key']>> extends true
    ? Invalid<`${Text} never gives a value`>
    : | CheckParsed<Text, Parsed<Tree, ''>, At['current'], At['within']>
      | (Tree extends Variable ? VariableNames<Text, At['within']['variables']> : never);
  tree: Tree;
  plural: Tree extends Unread ? boolean : IsPlural<Tree>;
  value: OperandValue<At['current'], Tree, At['within'], At['key']>;
  answer: IsPlural<Tree> extends true
    ? Present<OperandValue<At['current'], Tree, At['within'], At['key']>>[]
    : OperandValue<At['current'], Tree, At['within'], At['key']>;
}

interface Unfollowed<in out At extends Scope, in out Accepted> {
  accepted: Accepted;
  tree: Unread;
  plural: boolean;
  value: AnyIfSo<Bare<At['within']['root']>>;
  answer: AnyIfSo<Bare<At['within']['root']>>;
}

type AnyIfSo<Root> = Anything extends Root ? Root : unknown;

interface Faulty<in out At extends Scope, in out Text extends string, in out Wanted, in out Parse> {
  accepted: Awaiting<Forgiven<At, Text, Wanted, Parse>['value'], Refusal<At, Text, Parse>>;
  tree: Forgiven<At, Text, Wanted, Parse>['tree'];
  plural: Forgiven<At, Text, Wanted, Parse>['plural'];
  value: Forgiven<At, Text, Wanted, Parse>['value'];
  answer: Forgiven<At, Text, Wanted, Parse>['answer'];
}

type Awaiting<Value, Then> = [Value] extends [unknown] ? Then : never;

type Refusal<At extends Scope, Text extends string, Parse> = Text extends ''
  ? Verdict<Text, Mistake<never> | Beginnings<At>>
  : | CheckParsed<Text, Parse, At['current'], At['within']>
    | FunctionNames<Text, Parse>
    | VariableNames<Text, At['within']['variables']>;

// `Resolved` need not be told the options, so a text may use variables and functions that it does not know of. Such a
// function may even have the name of one in the library.
type Forgiven<At extends Scope, Text extends string, Wanted, Parse> = IfSound<
  At,
  Text,
  Parse,
  IfSound<At, Text, ParseExpression<Text, string, Wanted>, Unfollowed<At, Text>>
>;

type IfSound<At extends Scope, Text extends string, Parse, Otherwise extends Reading> =
  Parse extends Parsed<infer Tree, ''>
    ? IsSound<Tree, At['current'], WithAnyVariable<At['within']>> extends true
      ? Sound<At, Text, Tree>
      : Otherwise
    : Otherwise;

type WithAnyVariable<Within extends Context> = ContextOf<Within['root'], Opened<Within['variables']>>;

type LacksCurrent<Key, Tree> = false extends Key ? ('@' extends Starts<Tree> ? true : false) : false;

// These take any value, so their arguments pass the check. Nothing can be said of the elements of an empty array.
type IsIdle<At extends Scope, Tree, Value> = [Value] extends [undefined]
  ? Tree extends Call<'length' | 'key' | 'type', [infer Subject]>
    ? IsEmpty<OperandValue<At['current'], Subject, At['within']>> extends true
      ? false
      : IsEmpty<Value>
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
