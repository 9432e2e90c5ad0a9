// The parameter type for a spec: the spec itself, with completions or a sentence in place of each part that is wrong.
import type { Leaf, List, Present } from '../data/shapes';
import type { Invalid } from '../diagnostics/findings';
import type { DidYouMean } from '../diagnostics/near';
import type { Word } from '../query/tokens';
import type { Query } from '../query/tree';
import type { Digit } from '../text/characters';
import type { IsPattern } from '../text/scan';
import type { Branch } from './branches';
import type { Inside } from './each';
import type { CheckExpression, Evaluate, Outcome, SoundTree } from './expression';
import type { Directives, FormOf, Forms, Given, Homes, IsWide, KeysOf, Part, Remark } from './forms';
import type { Answer, AsList, Listed, NamesOf, TableOf } from './path';
import type { After, Resolve } from './result';
import type { Scope } from './scope';

/** `Remarks` are the keys that may stand in `Spec` and give nothing. */
export type Check<At extends Scope, Spec, Remarks = '$comment'> =
  IsWide<Spec> extends true ? Spec : CheckPart<At, Spec, Remarks>;

type CheckPart<At extends Scope, Spec, Remarks> = Spec extends string
  ? CheckExpression<At, Spec>
  : Spec extends number | boolean | null | undefined
    ? Spec
    : Spec extends Leaf
      ? Invalid<'a spec is plain JSON; wrap other values in $const'>
      : string extends keyof Spec
        ? Spec
        : [Directives<Spec>] extends [never]
          ? { [Key in keyof Spec]: Key extends `$${string}` ? Stray<Spec, Key, Remarks> : Check<At, Spec[Key]> }
          : CheckDirective<At, Spec, FormOf<Directives<Spec>>, Remarks>;

type CheckDirective<At extends Scope, Spec, Form extends keyof Forms, Remarks> = {
  [Key in keyof Spec]: Key extends Given<Spec, KeysOf<Form>>
    ? CheckKey<At, Spec, Key>
    : Stray<Spec, Key, Remarks, Form>;
} & Lacking<Spec, Form>;

// A misspelt key is the one mistake to report, though the key that was meant is lacking too.
type Lacking<Spec, Form extends keyof Forms> = [Directives<Spec>] extends [KeysOf<Form>]
  ? { [Key in Exclude<Form | Forms[Form]['needed'], keyof Spec>]: unknown }
  : unknown;

type Stray<Spec, Key extends keyof Spec, Remarks, Form = never> =
  Key extends Exclude<Given<Spec, Key>, Remarks>
    ? Invalid<`the key ${Key & string} does not belong here; ${WhereItBelongs<Key, Form>}`>
    : Spec[Key];

type WhereItBelongs<Key, Form> = Key extends '$schema'
  ? 'it goes at the top'
  : [Form] extends [never]
    ? `the forms are $const, $path, $each, $if and $pipe${DidYouMean<KeysOf<keyof Forms> | Remark, Key & string>}`
    : [Homes<Key>] extends [never]
      ? `${Form & string} takes ${Companions[Form & keyof Forms]}${DidYouMean<KeysOf<Form & keyof Forms>, Key & string>}`
      : `it cannot stand beside ${Form & string}`;

interface Companions extends Record<keyof Forms, string> {
  $const: 'no other key';
  $path: '$default, $required and $lookup';
  $each: '$map, $as and $key';
  $if: '$then and $else';
  $pipe: 'no other key';
}

type CheckKey<At extends Scope, Spec, Key extends keyof Spec> = Key extends Forms[keyof Forms]['allowed']
  ? KeyChecks<At, Spec, Present<Spec[Key]>>[Key] | Extract<Spec[Key], undefined>
  : KeyChecks<At, Spec, Spec[Key]>[Key & KeysOf<keyof Forms>];

// The members of an interface are computed only when they are asked for.
interface KeyChecks<in out At extends Scope, in out Spec, in out Value> {
  $const: Value;
  $path: CheckPath<At, Value>;
  $default: Value;
  $required: boolean;
  $lookup: CheckLookup<Value, TableOf<Spec>, Evaluate<At, AsList<Part<Spec, '$path', string>>[number]>>;
  $each: CheckExpression<At, Value, 'nodes'>;
  $map: Check<Inside<At, Spec>, Value>;
  $as: CheckName<Value>;
  $key: CheckKeyOfMatch<Inside<At, Spec>, Value>;
  $if: CheckIf<At, Value>;
  $then: Check<Branch<At, Part<Spec, '$if', string>, '$then'>, Value>;
  $else: Check<Branch<At, Part<Spec, '$if', string>, '$else'>, Value>;
  $pipe: CheckPipe<At, Value>;
}

type CheckPath<At extends Scope, Texts> = Texts extends readonly []
  ? Invalid<'$path needs at least one query'>
  : Texts extends List
    ? { [Index in keyof Texts]: CheckExpression<At, Texts[Index]> }
    : CheckExpression<At, Texts>;

type CheckLookup<Written, Table, Found> = unknown extends Written
  ? Written
  : Written extends Leaf | List
    ? Invalid<'$lookup is an object of constants'>
    : [Extract<Found, Outcome<unknown, true>>] extends [never]
      ? CheckEntries<Written, Table, Present<Answer<Found>>>
      : Invalid<'$lookup takes one value; put $path in first(), or look each match up in a $map'>;

type CheckEntries<Written, Table, Value> = [Value] extends [never]
  ? Written
  : [NamesOf<Value>] extends [never]
    ? Invalid<'$lookup needs a string, a number or a boolean, which $path never finds'>
    : [Table extends unknown ? Listed<Value, Table> : never] extends [never]
      ? Invalid<'$path never finds a key of this $lookup'>
      : Written;

type CheckName<Name> = Name extends string
  ? IsPattern<Name> extends true
    ? Name
    : Name extends `$${infer Bare}`
      ? Invalid<`$as takes the name without its $; write '${Bare}'`>
      : Name extends Exclude<Word<Name>, '' | `${Digit}${string}`>
        ? Name
        : Invalid<'$as takes a name of letters, digits and _, which starts with no digit'>
  : unknown extends Name
    ? Name
    : string;

type CheckKeyOfMatch<At extends Scope, Text> = Text extends unknown
  ? CanName<Answer<Evaluate<At, Text>>> extends false
    ? Invalid<`$key needs a string or a number, which ${Text & string} never gives`>
    : CheckExpression<At, Text>
  : never;

type CanName<Key> = [Present<Key>] extends [never]
  ? true
  : [NamesOf<Exclude<Key, boolean>>] extends [never]
    ? false
    : true;

// As in a filter, a query alone asks whether something exists, and `false` exists.
type CheckIf<At extends Scope, Text> = Text extends unknown
  ? [SoundTree<At, Text, 'logical'>, IsFlag<Answer<Evaluate<At, Text, 'logical'>>>] extends [
      Query<unknown, unknown>,
      true,
    ]
    ? Invalid<`${Text & string} always exists, even when it is false; write ${Text & string} == true`>
    : CheckExpression<At, Text, 'logical'>
  : never;

// Without `strictNullChecks` a member that is required looks like one that is not.
type IsFlag<Value> = undefined extends Value ? false : [Value, boolean] extends [boolean, Value] ? true : false;

type CheckPipe<At extends Scope, Steps> = unknown extends Steps
  ? Steps
  : Steps extends readonly []
    ? Invalid<'$pipe needs at least one step'>
    : Steps extends readonly [unknown, ...List]
      ? CheckSteps<Steps, Scopes<At, Steps>>
      : Steps extends List
        ? Steps
        : List;

type CheckSteps<Steps, Each> = {
  [Index in keyof Steps]: Index extends keyof Each ? Check<Extract<Each[Index], Scope>, Steps[Index]> : Steps[Index];
};

type Scopes<At extends Scope, Steps, Found extends Scope[] = []> = Steps extends readonly [infer Step, ...infer Later]
  ? Later extends readonly []
    ? [...Found, At]
    : Scopes<After<At, Resolve<At, Step>>, Later, [...Found, At]>
  : Found;
