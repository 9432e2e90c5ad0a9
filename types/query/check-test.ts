// The findings on the parts of a filter, each taken alone.
import type { List } from '../data/shapes';
import type { Cursor, StartingWith, Suggest } from '../diagnostics/complete';
import type { HasMistake, Mistake } from '../diagnostics/findings';
import type { SpellString } from '../diagnostics/spelling';
import type { CheckArguments } from '../functions/check';
import type { Quote } from '../text/characters';
import type { CheckSegments } from './check';
import type { Compares, Less, Plain } from './compare';
import type { Context } from './context';
import type { ArgumentTypes, OperandValue, StartOf } from './operand';
import type { Compared } from './passes';
import type { NeverText, Refusal, WhyNotCompared } from './reasons';
import type { Bare } from './refine';
import type { IsUnchecked } from './select';
import type * as Tree from './tree';

/** The findings on each of the union `Test`, or on an operand, where `@` is `Current`, which sentences call `At`. */
export type CheckTest<Current, Test, Within extends Context, At> =
  Test extends Tree.Query<'@', infer Segments>
    ? CheckSegments<Current, Segments, Within, At>
    : Test extends Tree.Comparison<infer Left, infer Operator, infer Right>
      ? CheckTest<Current, Exclude<Left | Right, Tree.Literal<unknown>>, Within, At> extends infer Findings
        ? HasMistake<Findings> extends true
          ? Findings
          : Right extends Tree.Literal<unknown>
            ? Findings | CheckLiteral<Current, Left, Operator, Right, Within, Test>
            : Findings | CheckLiteral<Current, Right, Operator, Left, Within, Test>
        : never
      : Test extends Tree.AllOf<infer Parts> | Tree.AnyOf<infer Parts> | Tree.Not<infer Parts>
        ? CheckTest<Current, Parts, Within, At>
        : Test extends Tree.Call<infer Name, infer Values extends List>
          ? CheckTest<Current, Values[number], Within, At> extends infer Findings
            ? Findings | (HasMistake<Findings> extends true ? never : CheckCall<Current, Name, Values, Within>)
            : never
          : Test extends Tree.Query<infer Start, infer Segments>
            ? CheckSegments<Bare<StartOf<Current, Start, Within>>, Segments, Within, Start>
            : never;

type CheckCall<Current, Name, Values extends List, Within extends Context> = Name extends 'match' | 'search'
  ? CheckSearched<Values[0], OperandValue<Current, Values[0], Within>, Name>
  : CheckArguments<Name, ArgumentTypes<Current, Name, Values, Within>>;

type CheckSearched<Subject, Member, Name extends string> =
  Subject extends Tree.Query<'@', unknown>
    ? [IsUnchecked<Member>, Less<Member, string>] extends [false, 'never']
      ? Mistake<NeverText<Subject, Name>>
      : never
    : never;

type CheckLiteral<Current, Subject, Operator, Other, Within extends Context, Test> =
  Other extends Tree.Literal<infer Value>
    ? Compared<Current, Subject, Within> extends infer Member
      ? IsUnchecked<Member> extends true
        ? never
        : Compares<Member, Operator extends '!=' ? '==' : Operator, Value> extends 'never'
          ? CompleteLiteral<Member, Operator, Other> | Misfit<Current, Subject, Operator, Within, Test>
          : Other extends { where: { rest: '' } }
            ? CompleteLiteral<Member, Operator, Other>
            : never
      : never
    : never;

// A literal that does not fit the data is a mistake wherever it stands. What a variable holds is only one case of many.
type Misfit<Current, Subject, Operator, Within extends Context, Test> = Operator extends '!='
  ? never
  : Subject extends Tree.Query<'@' | '$', unknown>
    ? Refusal<WhyNotCompared<Current, Test, Within>>
    : never;

/** The strings that `Member` can be and that the literal is the start of. */
type CompleteLiteral<Member, Operator, Operand> = [Operator, Operand] extends ['==' | '!=', { where: infer Where }]
  ? Where extends Cursor<infer Mark extends Quote, infer Typed extends string, infer Rest extends string>
    ? Suggest<
        `${Mark}${Typed}${Rest extends '' ? '' : Mark}`,
        SpellString<StartingWith<Extract<Plain<Member>, string>, Typed>, 'query', Mark>,
        Rest extends `${Mark}${infer Later}` ? Later : ''
      >
    : never
  : never;
