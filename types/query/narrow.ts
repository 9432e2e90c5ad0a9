import type { Leaf, Present } from '../data/shapes';
import type { Equal, Less, Truth } from './compare';
import type { IsSingular, Select } from './select';
import type { AllOf, AnyOf, Call, Comparison, Literal, Not, Query } from './tree';

/** The arms of `Candidate` that can pass `Test`. */
export type Narrow<Candidate, Test> = unknown extends Candidate
  ? Candidate
  : Candidate extends unknown
    ? Passes<Candidate, Test> extends 'never'
      ? never
      : Candidate
    : never;

/** The `Truth` of each of the union `Test` for one arm. */
type Passes<Arm, Test> =
  Test extends Comparison<infer Left, infer Operator, infer Right>
    ? Compares<OperandValue<Arm, Left>, Operator, OperandValue<Arm, Right>>
    : Test extends Query<'@', infer Segments>
      ? Exists<Arm, Segments>
      : Test extends AllOf<infer Tests>
        ? All<Passes<Arm, Tests>>
        : Test extends AnyOf<infer Tests>
          ? Some<Passes<Arm, Tests>>
          : Test extends Not<infer Negated>
            ? Opposite[Passes<Arm, Negated> & Truth]
            : Test extends Call<'match' | 'search', [infer Subject, unknown]>
              ? Less<OperandValue<Arm, Subject>, string> // Both need two strings.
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
type Exists<Arm, Segments> =
  IsSingular<Segments> extends true
    ? Found<Select<Arm, Segments>>
    : CanHaveChildren<Select<Arm, SingularStart<Segments>>>;

type Found<Value> = [Present<Value>] extends [never] ? 'never' : undefined extends Value ? 'maybe' : 'always';

type CanHaveChildren<Value> = unknown extends Value ? 'maybe' : [Value] extends [Leaf] ? 'never' : 'maybe';

type SingularStart<Segments, Start extends unknown[] = []> = Segments extends [infer Next, ...infer Later]
  ? IsSingular<[Next]> extends true
    ? SingularStart<Later, [...Start, Next]>
    : Start
  : Start;

/** The type of one side of a comparison where `@` is `Current`. */
export type OperandValue<Current, Operand> =
  Operand extends Query<'@', infer Segments>
    ? Select<Current, Segments>
    : Operand extends Literal<infer Value>
      ? Value
      : Operand extends Call<'length' | 'count', unknown>
        ? number | undefined
        : unknown;
