// The sentences that say why a test never passes, and what to write.
import type { List } from '../data/shapes';
import type { Mistake } from '../diagnostics/findings';
import type { DidYouMean } from '../diagnostics/near';
import type { Equal, IsDate, Less, Plain } from './compare';
import type { Context } from './context';
import type { OperandValue } from './operand';
import type { Compared } from './passes';
import type { PatternFault } from './pattern';
import type { ShowOperand, ShowType } from './show';
import type * as Tree from './tree';

/** The mistake with the sentence `Message`. Through this alias the sentence is computed once, and not at each test. */
export type Refusal<Message> = Mistake<Message>;

/** Why no value of the type `Current` passes each of the union `Test`. */
export type WhyNot<Current, Test, Within extends Context> =
  Test extends Tree.Comparison<unknown, unknown, unknown>
    ? WhyNotCompared<Current, Test, Within>
    : Test extends Tree.Not<infer Negated>
      ? Negated extends Tree.Query<unknown, unknown>
        ? AlwaysThere<ShowOperand<Negated>, OperandValue<Current, Negated, Within>>
        : 'the test after ! always passes, so this filter never does'
      : Test extends Tree.Call<infer Name extends string, [infer Subject, infer Other]>
        ? WhyNotCalled<
            Name,
            Subject,
            Other,
            OperandValue<Current, Subject, Within>,
            OperandValue<Current, Other, Within>
          >
        : Test extends Tree.AllOf<unknown>
          ? 'the tests joined by && rule each other out; write || for either of them'
          : `${ShowOperand<Test>} never finds anything`;

type AlwaysThere<Shown extends string, Value> = `!${Shown} asks whether it is missing, and it never is${EmptyTest<
  Shown,
  Value
>}`;

// What `!` would have meant in JavaScript.
type EmptyTest<Shown extends string, Value> =
  Equal<Value, false> extends 'maybe' | 'always'
    ? `; write ${Shown} == false`
    : [Value] extends [List]
      ? `; write length(${Shown}) == 0`
      : null extends Value
        ? `; write ${Shown} == null`
        : [Value] extends [string]
          ? `; write ${Shown} == ''`
          : [Value] extends [number]
            ? `; write ${Shown} == 0`
            : '';

/** Why the comparison `Test` never passes. */
export type WhyNotCompared<Current, Test, Within extends Context> =
  Test extends Tree.Comparison<infer Left, infer Operator extends string, infer Right>
    ? Mismatch<SideOf<Left, Compared<Current, Left, Within>>, Operator, SideOf<Right, Compared<Current, Right, Within>>>
    : never;

interface Side<Operand = unknown, Value = unknown> {
  operand: Operand;
  value: Value;
}

type SideOf<Operand, Value> = Side<Operand, Value>;

// The literal comes last in a sentence.
type Mismatch<Left extends Side, Operator extends string, Right extends Side> = true extends
  IsDate<Left['value']> | IsDate<Right['value']>
  ? `${Verb<Left, Operator, Right>}${TimeHint<Left, Operator, Right>}`
  : Left['operand'] extends Tree.Literal<unknown>
    ? `${Verb<Right, Operator, Left>}${Kinds<Right, Operator, Left>}`
    : `${Verb<Left, Operator, Right>}${Kinds<Left, Operator, Right>}`;

type Shown<Of extends Side> = ShowOperand<Of['operand']>;

type Verb<Left extends Side, Operator, Right extends Side> = Operator extends '=='
  ? `${Shown<Left>} can never equal ${Shown<Right>}`
  : Operator extends '!='
    ? `${Shown<Left>} always equals ${Shown<Right>}`
    : `${Shown<Left>} and ${Shown<Right>} have no order; it takes two numbers or two strings`;

type Kinds<Left extends Side, Operator, Right extends Side> = Operator extends '!='
  ? ''
  : Right['operand'] extends Tree.Literal<infer Value>
    ? LiteralHint<Left, Value>
    : `; ${Shown<Left>} is ${ShowType<Left['value']>}, and ${Shown<Right>} is ${ShowType<Right['value']>}`;

type LiteralHint<Subject extends Side, Value> = [Value] extends [null]
  ? undefined extends Subject['value']
    ? `; a missing member is not null, write !${Shown<Subject>}`
    : ''
  : [Value, Less<Subject['value'], number>] extends [`${infer Amount extends number}`, 'maybe']
    ? number extends Amount
      ? ''
      : `; write ${Amount} without quotes`
    : [Value] extends [infer Typed extends string]
      ? DidYouMean<Extract<Plain<Subject['value']>, string>, Typed>
      : '';

type TimeHint<Left extends Side, Operator extends string, Right extends Side> = Right['value'] extends null
  ? LiteralHint<Left, null>
  : `; for a Date, write ${AsTime<Left>} ${Operator} ${AsTime<Right>} with time from typath/functions`;

type AsTime<Of extends Side> = [Of['value']] extends [number | undefined] ? Shown<Of> : `time(${Shown<Of>})`;

type WhyNotCalled<Name extends string, Subject, Other, SubjectValue, OtherValue> = Name extends 'contains'
  ? `${ShowOperand<Subject>} can never contain ${ShowOperand<Other>}`
  : Less<SubjectValue, string> extends 'never'
    ? NeverText<Subject, Name>
    : Less<OtherValue, string> extends 'never'
      ? NeverText<Other, Name>
      : `the pattern of ${Name}() is not an I-Regexp: ${PatternFault<Extract<OtherValue, string>>}`;

/** The sentence for an argument of the function `Name` that is never a string. */
export type NeverText<
  Operand,
  Name extends string,
> = `${ShowOperand<Operand>} is never a string, which ${Name}() needs`;
