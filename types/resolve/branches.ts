// Each branch of an `$if` sees `$`, `@` and the variables as its test leaves them.
import type { Anything, List } from '../data/shapes';
import type { Context, ContextOf } from '../query/context';
import type { IsNever } from '../query/never';
import type { ManyTests } from '../query/parse';
import type { Assume, Bare } from '../query/refine';
import type { AllOf, AnyOf, Call, Comparison, Not, Query, Unread, Variable } from '../query/tree';
import type { Read, Starts } from './expression';
import type { Inner, Scope } from './scope';

/** The scope of `$then` or `$else`, where `$if` is `Text`. */
export type Branch<At extends Scope, Text, Key, All = Text> = Text extends unknown
  ? { text: Text } extends ManyTests
    ? At
    : [All] extends [Text]
      ? Read<At, Text, 'logical'>['tree'] extends infer Test
        ? Passing<At, Key extends '$then' ? Test : Not<Test>>
        : never
      : At
  : never;

type Passing<At extends Scope, Test, Within extends Context = At['within']> = Inner<
  At,
  ContextOf<Narrowed<Within['root'], '$', Test, Within>, NarrowedVariables<Within['variables'], Test, Within>>,
  Narrowed<At['current'], '@', Test, Within>,
  At['key']
>;

type NarrowedVariables<Variables, Test, Within extends Context> = [Starts<Test>] extends ['$' | '@']
  ? Variables
  : Anything extends Variables
    ? Variables
    : { [Name in keyof Variables]: Narrowed<Variables[Name], `$${Name & string}`, Test, Within> };

// A branch that can never be taken is still checked and typed, as a branch of `?:` is.
type Narrowed<Value, Start, Test, Within extends Context> =
  Start extends Starts<Test>
    ? Assume<Value, About<Test, Start>, Within> extends infer Left
      ? IsNever<Bare<Left>> extends true
        ? Value
        : Left
      : never
    : Value;

/** `Test` as a filter on `Start`, which becomes `@`. */
type About<Test, Start> = Start extends '@'
  ? Test
  : Test extends Query<infer Root, infer Segments>
    ? Root extends Start
      ? Query<'@', Segments>
      : Root extends '@'
        ? Unread
        : Test
    : Test extends Variable<Start>
      ? Query<'@', []>
      : Test extends Comparison<infer Left, infer Operator, infer Right>
        ? Comparison<About<Left, Start>, Operator, About<Right, Start>>
        : Test extends Call<infer Name, infer Values extends List>
          ? Call<Name, { [Index in keyof Values]: About<Values[Index], Start> }>
          : Test extends AllOf<infer Parts>
            ? AllOf<About<Parts, Start>>
            : Test extends AnyOf<infer Parts>
              ? AnyOf<About<Parts, Start>>
              : Test extends Not<infer Negated>
                ? Not<About<Negated, Start>>
                : Test;
