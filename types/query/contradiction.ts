// Tests that rule each other out whatever the data, such as `@.state == 'a' && @.state == 'b'`.
import type { IsBelow } from '../text/numerals';
import type { IsPattern } from '../text/scan';
import type { KeyOf } from './refine';
import type { AllOf, Comparison, Literal, Not, Query, Segment } from './tree';

/** Whether no value passes all of the union `Tests`. */
export type Contradicts<Tests> = true extends Clashes<Claims<Tests>> ? true : false;

/** What a test says of the value at `Keys` below `@`. `Relation` is an operator, 'exists' or 'lacks'. */
interface Claim<out Keys, out Relation, out Value> {
  keys: Keys;
  relation: Relation;
  value: Value;
}

type Claims<Test> =
  Test extends Comparison<infer Left, infer Operator extends keyof Mirrored, infer Right>
    ? CompareClaim<Left, Operator, Right> | CompareClaim<Right, Mirrored[Operator], Left>
    : Test extends AllOf<infer Parts>
      ? Claims<Parts>
      : Test extends Not<infer Negated>
        ? ClaimOn<Negated, 'lacks', never>
        : ClaimOn<Test, 'exists', never>;

interface Mirrored {
  '==': '==';
  '!=': '!=';
  '<': '>';
  '<=': '>=';
  '>': '<';
  '>=': '<=';
}

type CompareClaim<Subject, Operator, Other> =
  Other extends Literal<infer Value>
    ? IsOneLiteral<Value> extends true
      ? ClaimOn<Subject, Operator, Value>
      : never
    : never;

type IsOneLiteral<Value, All = Value> = Value extends string | number | boolean | null
  ? [IsPattern<`${Value}`>, All] extends [false, Value]
    ? true
    : false
  : false;

type ClaimOn<Subject, Relation, Value> =
  Subject extends Query<'@', infer Segments>
    ? KeysOf<Segments> extends infer Keys extends unknown[]
      ? Claim<Keys, Relation, Value>
      : never
    : never;

type KeysOf<Segments, Keys extends unknown[] = []> = Segments extends [infer Next, ...infer Later]
  ? Next extends Segment<infer Selector, 'singular' | 'padded'>
    ? [KeyOf<Selector>] extends [never]
      ? false
      : KeysOf<Later, [...Keys, KeyOf<Selector>]>
    : false
  : Keys;

type Clashes<One, All = One> =
  One extends Claim<infer Keys, infer Relation, infer Value>
    ? All extends Claim<Keys, infer OtherRelation, infer OtherValue>
      ? Clash<Relation, Value, OtherRelation, OtherValue>
      : never
    : never;

// Each pair is tried both ways round.
type Clash<Relation, Value, OtherRelation, OtherValue> = Relation extends 'lacks'
  ? OtherRelation extends 'lacks' | '!='
    ? false
    : true
  : [Relation, OtherRelation] extends ['==', '==' | '!=']
    ? ([Value] extends [OtherValue] ? '!=' : '==') extends OtherRelation
      ? true
      : false
    : [Relation, OtherRelation] extends ['>' | '>=' | '==', '<' | '<=' | '==']
      ? LeavesNoRoom<Value, OtherValue, [Relation & '>', OtherRelation & '<'] extends [never, never] ? false : true>
      : false;

/** Whether no number lies between `Low` and `High`; `Open` leaves out one of those two. */
type LeavesNoRoom<Low, High, Open> = [Low, High] extends [infer From extends number, infer To extends number]
  ? From extends To
    ? Open
    : IsBelow<`${To}`, `${From}`> extends true
      ? true
      : false
  : false;
