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
import type { Read, Reading } from './expression';
import type { Directives, FormOf, Forms, Given, Homes, IsWide, KeysOf, Remark } from './forms';
import type { AsList, Listed, NamesOf, TableOf } from './path';
import type { After, Resolve } from './result';
import type { Scope } from './scope';

/** `Remarks` are the keys that may stand in `Spec` and give nothing. */
export type Check<At extends Scope, Spec, Remarks = '$comment'> =
  IsWide<Spec> extends true ? Spec : CheckPart<At, Spec, Remarks>;

type CheckPart<At extends Scope, Spec, Remarks> = Spec extends string
  ? Read<At, Spec>['accepted']
  : Spec extends number | bigint | boolean | null | undefined
    ? Spec
    : Spec extends Leaf
      ? Invalid<'a spec is plain JSON; wrap other values in $const'>
      : string extends keyof Spec
        ? Spec
        : Directives<Spec> extends never
          ? { [Key in keyof Spec]: Key extends `$${string}` ? Stray<Spec, Key, Remarks> : Check<At, Spec[Key]> }
          : CheckDirective<At, Spec, FormOf<Directives<Spec>>, Remarks>;

type CheckDirective<At extends Scope, Spec, Form extends keyof Forms, Remarks> = {
  [Key in keyof Spec]: Key extends Directives<Spec> & KeysOf<Form>
    ? CheckKey<At, Spec, Key>
    : Stray<Spec, Key, Remarks, Form>;
} & Lacking<Spec, Form>;

// A misspelt key is the one mistake to report, though the key that was meant is lacking too.
type Lacking<Spec, Form extends keyof Forms> =
  NeededBy<Form> extends keyof Spec
    ? unknown
    : Directives<Spec> extends KeysOf<Form>
      ? { [Key in Exclude<NeededBy<Form>, keyof Spec>]: unknown }
      : unknown;

type NeededBy<Form extends keyof Forms> = Form | Forms[Form]['needed'];

type Stray<Spec, Key extends keyof Spec, Remarks, Form = never> =
  Key extends Exclude<Given<Spec, Key>, Remarks>
    ? Invalid<`the key ${Key & string} does not belong here; ${WhereItBelongs<Key, Form>}`>
    : Spec[Key];

type WhereItBelongs<Key, Form> = Key extends '$schema'
  ? 'it goes at the top'
  : [Form] extends [never]
    ? `the forms are $const, $path, $each, $if and $pipe${DidYouMean<AnyKey | Remark, Key & string>}`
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

type AnyKey = KeysOf<keyof Forms>;

/** The keys for which `undefined` is the same as leaving them out. */
type Unsettable = '$required' | '$lookup' | '$as' | '$key' | '$else';

type CheckKey<At extends Scope, Spec, Key extends keyof Spec> = Key extends Unsettable
  ? KeyChecks<At, Spec, Present<Spec[Key]>>[Key] | Extract<Spec[Key], undefined>
  : KeyChecks<At, Spec, Spec[Key]>[Key & AnyKey];

// The members of an interface are computed only when they are asked for.
interface KeyChecks<in out At extends Scope, in out Spec, in out Value> {
  $const: Value;
  $path: CheckPath<At, Value>;
  $default: Value;
  $required: boolean;
  $lookup: CheckLookup<Value, TableOf<Spec>, Read<At, AsList<Spec['$path' & keyof Spec]>[number]>>;
  $each: Read<At, Value, 'nodes'>['accepted'];
  $map: Check<Inside<At, Spec>, Value>;
  $as: CheckName<Value>;
  $key: CheckKeyOfMatch<Inside<At, Spec>, Value>;
  $if: CheckIf<At, Value>;
  $then: Check<Branch<At, Spec['$if' & keyof Spec], '$then'>, Value>;
  $else: Check<Branch<At, Spec['$if' & keyof Spec], '$else'>, Value>;
  $pipe: CheckPipe<At, Value>;
}

type CheckPath<At extends Scope, Texts> = Texts extends readonly []
  ? Invalid<'$path needs at least one query'>
  : Texts extends List
    ? { [Index in keyof Texts]: Read<At, Texts[Index]>['accepted'] }
    : Read<At, Texts>['accepted'];

type CheckLookup<Written, Table, Found extends Reading> = unknown extends Written
  ? Written
  : Written extends Leaf | List
    ? Invalid<'$lookup is an object of constants'>
    : [Extract<Found, { plural: true }>] extends [never]
      ? CheckEntries<Written, Table, Present<Found['answer']>>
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
  ? CanName<Read<At, Text>['answer']> extends false
    ? Invalid<`$key needs a string or a number, which ${Text & string} never gives`>
    : Read<At, Text>['accepted']
  : never;

type CanName<Key> = [Present<Key>] extends [never]
  ? true
  : [NamesOf<Exclude<Key, boolean>>] extends [never]
    ? false
    : true;

// As in a filter, a query alone asks whether something exists, and `false` exists.
type CheckIf<At extends Scope, Text> = Text extends unknown
  ? [Read<At, Text, 'logical'>['tree'], IsFlag<Read<At, Text, 'logical'>['answer']>] extends [
      Query<unknown, unknown>,
      true,
    ]
    ? Invalid<`${Text & string} always exists, even when it is false; write ${Text & string} == true`>
    : Read<At, Text, 'logical'>['accepted']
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
