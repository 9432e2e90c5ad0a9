// Each branch of an `$if` sees `$`, `@` and the variables as its test leaves them.
import type { Anything, List } from '../data/shapes';
import type { Context } from '../query/context';
import type { Narrow } from '../query/narrow';
import type { ManyTests } from '../query/parse';
import type { AllOf, AnyOf, Call, Comparison, Not, Query, Unread, Variable } from '../query/tree';
import type { SoundTree, Starts } from './expression';
import type { Scope } from './scope';

/** The scope of `$then` or `$else`, where `$if` is `Text`. */
export type Branch<At extends Scope, Text, Key, All = Text> = Text extends ManyTests
  ? At
  : [All] extends [Text]
    ? SoundTree<At, Text, 'logical'> extends infer Test
      ? Passing<At, Key extends '$then' ? Test : Not<Test>>
      : never
    : At;

type Passing<At extends Scope, Test, Within extends Context = At['within']> = Scope<
  Context<Narrowed<Within['root'], '$', Test, Within>, NarrowedVariables<Within['variables'], Test, Within>>,
  Narrowed<At['current'], '@', Test, Within>,
  At['key'],
  At['settings']
>;

type NarrowedVariables<Variables, Test, Within extends Context> = [Starts<Test>] extends ['$' | '@']
  ? Variables
  : Anything extends Variables
    ? Variables
    : { [Name in keyof Variables]: Narrowed<Variables[Name], `$${Name & string}`, Test, Within> };

// A branch that can never be taken is still checked and typed, as a branch of `?:` is.
type Narrowed<Value, Start, Test, Within extends Context> =
  Start extends Starts<Test>
    ? Narrow<Value, About<Test, Start>, Within> extends infer Left
      ? [Left] extends [never]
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
