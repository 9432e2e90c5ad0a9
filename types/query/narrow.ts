import type { Leaf, Present } from '../data/shapes';
import type { Equal, Less, Truth } from './compare';
import type { Context } from './context';
import type { OperandValue } from './operand';
import type { IsSingular, Select } from './select';
import type { AllOf, AnyOf, Call, Comparison, Not, Query } from './tree';

/** The arms of `Candidate` that can pass `Test`. */
export type Narrow<Candidate, Test, Within extends Context> = unknown extends Candidate
  ? Candidate
  : Candidate extends unknown
    ? Passes<Candidate, Test, Within> extends 'never'
      ? never
      : Candidate
    : never;

/** The `Truth` of each of the union `Test` for one arm. */
type Passes<Arm, Test, Within extends Context> =
  Test extends Comparison<infer Left, infer Operator, infer Right>
    ? Compares<OperandValue<Arm, Left, Within>, Operator, OperandValue<Arm, Right, Within>>
    : Test extends Query<'@', infer Segments>
      ? Exists<Arm, Segments, Within>
      : Test extends AllOf<infer Tests>
        ? All<Passes<Arm, Tests, Within>>
        : Test extends AnyOf<infer Tests>
          ? Some<Passes<Arm, Tests, Within>>
          : Test extends Not<infer Negated>
            ? Opposite[Passes<Arm, Negated, Within> & Truth]
            : Test extends Call<'match' | 'search', [infer Subject, unknown]>
              ? Less<OperandValue<Arm, Subject, Within>, string> // Both need two strings.
              : 'maybe';

type All<Truths> = 'never' extends Truths ? 'never' : 'maybe' extends Truths ? 'maybe' : 'always';
type Some<Truths> = 'always' extends Truths ? 'always' : 'maybe' extends Truths ? 'maybe' : 'never';

interface Opposite {
  always: 'never';
  never: 'always';
  maybe: 'maybe';
}

/** The `Truth` of a comparison between values of two types. */
export type Compares<Left, Operator, Right> = Operator extends '=='
  ? Equal<Left, Right>
  : Operator extends '!='
    ? Opposite[Equal<Left, Right>]
    : Operator extends '<' | '>'
      ? Less<Left, Right>
      : Some<Less<Left, Right> | Equal<Left, Right>>;

// Only the leading names and indices are followed: going further from every arm would cost the square of the type's size.
type Exists<Arm, Segments, Within extends Context> =
  IsSingular<Segments> extends true
    ? Found<Select<Arm, Segments, Within>>
    : CanHaveChildren<Select<Arm, SingularStart<Segments>, Within>>;

type Found<Value> = [Present<Value>] extends [never] ? 'never' : undefined extends Value ? 'maybe' : 'always';

type CanHaveChildren<Value> = unknown extends Value ? 'maybe' : [Value] extends [Leaf] ? 'never' : 'maybe';

type SingularStart<Segments, Start extends unknown[] = []> = Segments extends [infer Next, ...infer Later]
  ? IsSingular<[Next]> extends true
    ? SingularStart<Later, [...Start, Next]>
    : Start
  : Start;
