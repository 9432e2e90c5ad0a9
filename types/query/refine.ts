// What a filter says of the members of the values that pass it. The test is kept beside the values, and moves down
// with each member that is selected next: `$[?@.mail != null].mail` is typed as `$[*].mail` narrowed by `@ != null`.
// The objects themselves keep their declared types, so that their members can still be assigned to.
import type { List } from '../data/shapes';
import type { IsPattern } from '../text/scan';
import type { AnyContext, Context } from './context';
import type { Narrow } from './narrow';
import type { IsPlural, OperandValue } from './operand';
import type { Passes, Settled } from './passes';
import type { SelectEach } from './select';
import type * as Tree from './tree';

/** Values of the type `Arms` that have passed `Test`. In a union, either all arms are of this form or none is. */
export interface Passed<out Arms, out Test, out Within> {
  '(passed)': Arms;
  test: Test;
  within: Within;
}

/** Whether `Current` is made of `Passed`. Without `strictNullChecks`, `undefined` is assignable to that too. */
export type IsPassed<Current> = [Current] extends [Passed<unknown, unknown, unknown>]
  ? [Current] extends [undefined]
    ? false
    : true
  : false;

/** The type of the values of `Current`, without the test that they passed. */
export type Bare<Current> = IsPassed<Current> extends true ? Current['(passed)' & keyof Current] : Current;

/** `Current` where `Test` is known to hold of it, as in a branch of `$if`. */
export type Assume<Current, Test, Within extends Context> =
  IsPassed<Current> extends true
    ? Current extends Passed<infer Arms, infer Earlier, unknown>
      ? Passing<Arms, Tree.AllOf<Earlier | Test>, Within>
      : never
    : Passing<Current, Test, Within>;

type Passing<Candidates, Test, Within extends Context> = PassedOf<Narrow<Candidates, Test, Within>, Test, Within>;

/** What each of the union `Selector` selects from `Current`, which is made of `Passed`. */
export type SelectTested<Current, Selector> =
  Current extends Passed<infer Arms, infer Test, infer Within extends Context>
    ? Selector extends unknown
      ? CanRefine<SelectEach<Arms, Selector, Within>, Selector, Test> extends false
        ? Untested<SelectEach<Arms, Selector, Within>>
        : TestedChild<Arms, KeyOf<Selector>, Test, Within>
      : never
    : never;

// A string or a number has no arms to drop, so the test need not even be looked at.
type CanRefine<Child, Selector, Test> = [Child, string] extends [string, Child]
  ? false
  : [Child, number] extends [number, Child]
    ? false
    : [KeyOf<Selector> & TestedKeys<Test>] extends [never]
      ? false
      : true;

type Untested<Arms> = Passed<Arms, Settled<'maybe'>, AnyContext>;

/** The child at `Key` of each `Arm` that passes `Test`. */
export type TestedChild<Arm, Key, Test, Within extends Context> = Arm extends unknown
  ? Passing<SelectEach<Arm, SelectorOf<Key>, Within>, MoveTest<Test, Arm, Key, Within>, Within>
  : never;

type SelectorOf<Key> = Key extends number ? Tree.IndexSelector<Key> : Tree.NameSelector<Key, never>;

/** The one name or index that `Selector` stands for. Two holes may hold different names, so a hole has none. */
export type KeyOf<Selector> = Selector extends
  Tree.NameSelector<infer Key extends string | number, unknown> | Tree.IndexSelector<infer Key extends string | number>
  ? IsPattern<`${Key}`> extends true
    ? never
    : Key
  : never;

/** The names and indices of `@` that a test, or an operand, looks at. */
export type TestedKeys<Test> =
  Test extends Tree.Literal<unknown>
    ? never
    : Test extends { root: '@'; segments: { 0: Tree.Segment<unknown, 'singular' | 'padded'> } }
      ? KeyOf<Test['segments'][0]['selectors']>
      : Test extends Tree.Comparison<unknown, unknown, unknown>
        ? TestedKeys<Test['left'] | Test['right']>
        : Test extends Tree.AllOf<infer Parts> | Tree.AnyOf<infer Parts> | Tree.Not<infer Parts>
          ? TestedKeys<Parts>
          : Test extends Tree.Call<unknown, infer Values extends List>
            ? TestedKeys<Values[number]>
            : never;

/** A test of `Arm` as a test of its child at `Key`. The parts that look elsewhere are replaced by their answers. */
type MoveTest<Test, Arm, Key, Within extends Context> = Test extends unknown
  ? Key extends TestedKeys<Test>
    ? Test extends Tree.Comparison<infer Left, infer Operator, infer Right>
      ? ComparisonOf<MoveOperand<Left, Arm, Key, Within>, Operator, MoveOperand<Right, Arm, Key, Within>>
      : Test extends Tree.AllOf<infer Parts>
        ? AllOf<MoveTest<Parts, Arm, Key, Within>>
        : Test extends Tree.AnyOf<infer Parts>
          ? AnyOf<MoveTest<Parts, Arm, Key, Within>>
          : Test extends Tree.Not<infer Negated>
            ? Not<MoveTest<Negated, Arm, Key, Within>>
            : MoveOperand<Test, Arm, Key, Within>
    : Answered<Passes<Arm, Test, Within>>
  : never;

type MoveOperand<Operand, Arm, Key, Within extends Context> =
  Key extends TestedKeys<Operand>
    ? Operand extends Tree.Query<'@', [unknown, ...infer Later]>
      ? Tree.Query<'@', Later>
      : Operand extends Tree.Call<infer Name, infer Values>
        ? CallOf<Name, MoveArguments<Values, Arm, Key, Within>>
        : Tree.Unread
    : IsPlural<Operand> extends true
      ? Tree.Unread
      : LiteralOf<OperandValue<Arm, Operand, Within>>;

type MoveArguments<Values, Arm, Key, Within extends Context> = {
  [Index in keyof Values]: MoveOperand<Values[Index], Arm, Key, Within>;
};

// Through these aliases a node gets its arguments computed. Written in place, they would be computed again each time
// the node is tested, and for generic data with another answer.
export type PassedOf<Arms, Test, Within> = Passed<Arms, Test, Within>;
type ComparisonOf<Left, Operator, Right> = Tree.Comparison<Left, Operator, Right>;
type AllOf<Tests> = Tree.AllOf<Tests>;
type AnyOf<Tests> = Tree.AnyOf<Tests>;
type Not<Test> = Tree.Not<Test>;
type CallOf<Name, Values> = Tree.Call<Name, Values>;
type LiteralOf<Value> = Tree.Literal<Value>;
type Answered<Answer> = Settled<Answer>;
