import type { Anything, IsOpen, Leaf, List, Present } from '../data/shapes';
import type { CheckArguments } from '../functions/check';
import type { All, Compares, Equal, Less, Opposite, Some, Truth } from './compare';
import type { IsNever } from './never';
import type { Context } from './context';
import type { ArgumentTypes, OperandValue, StartOf } from './operand';
import type { PatternFault } from './pattern';
import type { IsEmpty, IsSingular, Select, Walk } from './select';
import type { AllOf, AnyOf, Call, Comparison, Literal, Not, Query, Variable } from './tree';

/** A test of which the `Truth` is already known. */
export interface Settled<out Answer> {
  settled: Answer;
}

/** The `Truth` of each of the union `Test` where `@` is `Arm`. */
export type Passes<Arm, Test, Within extends Context> =
  Test extends Comparison<unknown, unknown, unknown>
    ? Compares<Compared<Arm, Test['left'], Within>, Test['operator'], Compared<Arm, Test['right'], Within>>
    : Test extends Query<infer Start, infer Segments>
      ? Exists<StartOf<Arm, Start, Within>, Segments, Within>
      : Test extends AllOf<infer Tests>
        ? All<Passes<Arm, Tests, Within>>
        : Test extends AnyOf<infer Tests>
          ? Some<Passes<Arm, Tests, Within>>
          : Test extends Not<infer Negated>
            ? Opposite[Passes<Arm, Negated, Within> & Truth]
            : Test extends Call<infer Name, [infer Subject, infer Other]>
              ? CallPasses<Name, Arm, Subject, Other, Within>
              : Test extends Settled<infer Answer>
                ? Answer
                : 'maybe';

/** The type of one side of a comparison. */
export type Compared<Arm, Operand, Within extends Context> =
  Operand extends Literal<unknown>
    ? Operand['literal']
    : Operand extends Query<'@', unknown>
      ? Walk<Arm, Operand['segments'], Within>
      : Operand extends Call<infer Name, infer Values extends List>
        ? IsNever<CheckArguments<Name, ArgumentTypes<Arm, Name, Values, Within>>> extends true
          ? OperandValue<Arm, Operand, Within>
          : undefined
        : Operand extends Variable
          ? Present<OperandValue<Arm, Operand, Within>> // An unbound one throws.
          : OperandValue<Arm, Operand, Within>;

type CallPasses<Name, Arm, Subject, Other, Within extends Context> = Name extends keyof TextTests<never, never>
  ? TextTests<OperandValue<Arm, Subject, Within>, OperandValue<Arm, Other, Within>>[Name]
  : 'maybe';

interface TextTests<Subject, Other> {
  match: All<BothText<Subject, Other> | CanMatch<Other>>;
  search: All<BothText<Subject, Other> | CanMatch<Other>>;
  starts_with: BothText<Subject, Other>;
  ends_with: BothText<Subject, Other>;
  contains: Anything extends Subject ? 'maybe' : Some<Contains<Subject, Other>>;
}

type BothText<Subject, Other> = All<Less<Subject, string> | Less<Other, string>>;

type CanMatch<Pattern> = Some<
  Pattern extends string ? ([PatternFault<Pattern>] extends [never] ? 'maybe' : 'never') : 'maybe'
>;

type Contains<Subject, Part> = Subject extends List
  ? IsEmpty<Subject[number]> extends true
    ? 'maybe'
    : All<Equal<Subject[number], Part> | 'maybe'>
  : Subject extends Leaf
    ? BothText<Subject, Part>
    : IsOpen<Subject> extends true
      ? 'maybe'
      : 'never';

// Only the leading names and indices are followed: going further from every arm would cost the square of the type's size.
type Exists<Start, Segments, Within extends Context> =
  IsSingular<Segments> extends true
    ? Found<Select<Start, Segments, Within>>
    : CanHaveChildren<Select<Start, SingularStart<Segments>, Within>>;

type Found<Value> = IsEmpty<Value> extends true ? 'never' : undefined extends Value ? 'maybe' : 'always';

type CanHaveChildren<Value> = Anything extends Value ? 'maybe' : [Value] extends [Leaf] ? 'never' : 'maybe';

type SingularStart<Segments, Start extends unknown[] = []> = Segments extends [infer Next, ...infer Later]
  ? IsSingular<[Next]> extends true
    ? SingularStart<Later, [...Start, Next]>
    : Start
  : Start;
