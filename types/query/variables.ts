import type { Anything, IsSame, List, Names } from '../data/shapes';
import type { LongerNames, Suggest } from '../diagnostics/complete';
import type { Mistake } from '../diagnostics/findings';
import type { NearName } from '../diagnostics/near';
import type { FiltersOf } from './check';
import type { IsNever } from './never';
import type * as Tree from './tree';

/** The names, without their dollars, of the variables that each of the union `Expression` uses. */
export type VariablesIn<Expression> =
  Expression extends Tree.Query<infer Start, infer Segments>
    ? NameOf<Start> | VariablesIn<FiltersOf<Segments>>
    : Expression extends Tree.Comparison<infer Left, unknown, infer Right>
      ? VariablesIn<Left | Right>
      : Expression extends Tree.AllOf<infer Parts> | Tree.AnyOf<infer Parts> | Tree.Not<infer Parts>
        ? VariablesIn<Parts>
        : Expression extends Tree.Call<unknown, infer Values extends List>
          ? VariablesIn<Values[number]>
          : Expression extends Tree.Variable<infer Name>
            ? NameOf<Name>
            : never;

type NameOf<Start> = Start extends '$' ? never : Start extends `$${infer Name}` ? Name : never;

/** The mistakes of the variables that `Expression` uses and `Variables` lacks, for which every call throws. */
export type CheckBound<Expression, Variables, Text = ''> = Anything extends Variables
  ? never
  : Unbound<VariablesIn<Expression>, Variables, Text>;

type Unbound<Name, Variables, Text> = Name extends string
  ? true extends Binds<Variables, Name>
    ? never
    : | CompleteName<Name, Variables, Text>
      | Mistake<`the variable $${Name} is not bound; pass { variables: { ${Name} } }${Instead<NearName<Names<Variables>, Name>>}`>
  : never;

type CompleteName<Name extends string, Variables, Text> = Text extends `${string}$${Name}${infer Rest}`
  ? Suggest<Name, LongerNames<Variables, Name>, Rest>
  : never;

type Instead<Near> = [Near] extends [never] ? '' : `, or write $${Near & string}`;

// A variable that holds `undefined` is not bound.
type Binds<Variables, Name> = Variables extends unknown
  ? Name extends keyof Variables
    ? IsNever<Variables[Name]> extends true
      ? false
      : IsSame<Variables[Name], undefined> extends true
        ? false
        : true
    : false
  : never;
