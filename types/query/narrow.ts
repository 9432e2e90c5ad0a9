import type { Anything, List } from '../data/shapes';
import type { IsLoose } from './compare';
import type { IsNever } from './never';
import type { Context } from './context';
import type { Contradicts } from './contradiction';
import type { Passes } from './passes';
import type { Bare, TestedChild, TestedKeys } from './refine';
import type { AllOf, AnyOf, Call, Comparison, Literal, Not, Query, Variable } from './tree';

/** The arms of `Candidate` that can pass `Test`. */
export type Narrow<Candidate, Test, Within extends Context> = Anything extends Candidate
  ? NarrowUnknown<Candidate, Test, Within>
  : IsLoose extends true
    ? OrAll<PassingArms<Candidate, Test, Within>, Candidate, Test>
    : PassingArms<Candidate, Test, Within>;

type PassingArms<Arm, Test, Within extends Context> = Arm extends unknown
  ? CanPass<Arm, Test, Within> extends true
    ? Arm
    : never
  : never;

/** Whether a value of the type `Arm` can pass `Test`. */
export type CanPass<Arm, Test, Within extends Context> =
  Passes<Arm, Test, Within> extends 'never'
    ? false
    : Test extends AllOf<infer Parts>
      ? [SharedKeys<Parts>] extends [never]
        ? true
        : true extends
              Contradicts<Parts> | HasNoValue<Arm, SharedKeys<Parts> & TestedKeys<Exclude<Parts, Bound>>, Test, Within>
          ? false
          : true
      : true;

// A range, the commonest pair of tests on one member, is settled by its bounds without the cost of trying each value.
type Bound = Comparison<unknown, '<' | '<=' | '>' | '>=', unknown>;

/** The children that several of `Parts` look at; `@` itself counts as `false`. */
type SharedKeys<Part, All = Part> = Part extends unknown ? KeysOrSelf<Part> & KeysOrSelf<Exclude<All, Part>> : never;

type KeysOrSelf<Part> = Part extends unknown ? ([TestedKeys<Part>] extends [never] ? false : TestedKeys<Part>) : never;

// Each of two tests may pass for some value of a member, and yet no one value passes both.
type HasNoValue<Arm, Key, Test, Within extends Context> = Key extends string | number
  ? IsNever<Bare<TestedChild<Arm, Key, Test, Within>>> extends true
    ? true
    : false
  : false;

// Without `strictNullChecks` any member may be `null` or missing, so a test that seems to drop every arm may not.
type OrAll<Arms, Candidate, Test> = [Arms] extends [never]
  ? true extends LetsNullPass<Test>
    ? Candidate
    : Arms
  : Arms;

type LetsNullPass<Test> = Test extends AllOf<infer Parts> | AnyOf<infer Parts>
  ? LetsNullPass<Parts>
  : Test extends Comparison<infer Left, infer Operator, infer Right>
    ? Operator extends '<' | '>'
      ? false
      : Operator extends '!='
        ? true
        : [Extract<Left | Right, Literal<unknown> | Variable>] extends [never]
          ? true
          : [Extract<Left | Right, Literal<'null'> | Variable>] extends [never]
            ? false
            : AsksType<Left | Right>
    : Test extends Not<unknown>
      ? true
      : false;

// Only `type()` tells what an `unknown` is, and nothing narrows `any`.
type NarrowUnknown<Candidate, Test, Within extends Context> = 0 extends 1 & Candidate
  ? Candidate
  : true extends AsksType<Test>
    ? CanPass<Date, Test, Within> extends true // It stands for all that has no type in JSON.
      ? Candidate
      : PassingArms<Typed, Test, Within>
    : Candidate;

/** The values of which `type()` gives a name. */
type Typed = string | number | bigint | boolean | null | unknown[] | Record<string, unknown>;

type AsksType<Test> =
  Test extends Call<'type', [Query<'@', List>]>
    ? true
    : Test extends Comparison<infer Left, unknown, infer Right>
      ? AsksType<Left | Right>
      : Test extends AllOf<infer Parts> | AnyOf<infer Parts> | Not<infer Parts>
        ? AsksType<Parts>
        : false;
