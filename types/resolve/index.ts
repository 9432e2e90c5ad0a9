import type { IsOpen, Leaf, List, Present } from '../data/shapes';
import type { Invalid } from '../diagnostics/findings';
import type { Document } from '../query';
import type { CheckQuery, Evaluate, Roots, Selected } from '../query/analyse';

/**
 * The spec parameter of `resolve`, for your own functions; `Functions` names the function extensions it may call.
 * @example
 * const view = <const S>(spec: ValidSpec<Shop, S>) => resolve(shop, spec);
 */
export type ValidSpec<Data, Spec, Functions extends string = never> = [Spec] extends [unknown]
  ? Report<Data, Spec, Functions>['accepted']
  : Spec; // Never taken, but the compiler infers `Spec` from it.

/**
 * What `resolve` returns for a spec.
 * @example
 * type View = Resolved<{ tags: string[] }, { first: '$.tags[0]' }>; // { first: string | undefined }
 */
export type Resolved<Data, Spec> = Report<Data, Spec, string>['value'];

// The twin of `Report` in path.ts, which says why it has this form.
type Report<Arm, Spec, Functions, Data = Arm> = Arm extends infer Constraint
  ? [Data] extends [infer Known]
    ? SpecReport<Document<unknown extends Known ? Constraint : Known>, Spec, Functions>
    : never
  : never;

interface SpecReport<in out From extends Roots, in out Spec, in out Functions> {
  accepted: Check<From, Spec, Functions>;
  value: Resolve<From, Spec>;
}

/** The roots of the queries in a `$map`. */
interface Match<out Data, out Current> {
  $: Data;
  '@': Current;
}

type Inside<From extends Roots, Each> = Match<From['$'], Present<ValueOf<From, Each>>>;

type ValueOf<From extends Roots, Text> = Text extends unknown
  ? Evaluate<From, Text> extends Selected<infer Value, unknown>
    ? Value
    : Unfollowed<From>
  : never;

type Unfollowed<From extends Roots> = unknown extends From['$'] ? From['$'] : unknown;

type Constant = number | boolean | null;

/** Whether the type of a spec is too wide to say anything, as `unknown` or a recursive JSON type is. */
type IsWide<Spec> = string extends Spec ? true : false;

/** The keys of each form; no other key may stand beside them. */
type KeysOfForm<Spec> =
  '$const' extends Directives<Spec>
    ? '$const'
    : '$path' extends Directives<Spec>
      ? '$path' | '$default' | '$required'
      : '$each' | '$map';

type Directives<Spec> = Given<Spec, keyof Spec & `$${string}`>;

// In a list of unlike objects, the compiler gives each the keys of the others, as optional and `undefined`.
type Given<Spec, Key> = Key extends keyof Spec ? ([Required<Spec>[Key]] extends [never] ? never : Key) : never;

type Check<From extends Roots, Spec, Functions> = IsWide<Spec> extends true ? Spec : CheckPart<From, Spec, Functions>;

type CheckPart<From extends Roots, Spec, Functions> = Spec extends string
  ? CheckQuery<From, Spec, Functions>
  : Spec extends Constant | undefined
    ? Spec
    : Spec extends Leaf
      ? Invalid<'a spec is plain JSON; wrap other values in $const'>
      : string extends keyof Spec
        ? Spec
        : [Directives<Spec>] extends [never]
          ? { [Key in keyof Spec]: Check<From, Spec[Key], Functions> }
          : { [Key in keyof Spec]: CheckDirective<From, Spec, Key, Functions> } & Lacking<Spec>;

type CheckDirective<From extends Roots, Spec, Key extends keyof Spec, Functions> = [Given<Spec, Key>] extends [never]
  ? Spec[Key]
  : Key extends KeysOfForm<Spec>
    ? Key extends '$path'
      ? CheckQueries<From, Spec[Key], Functions>
      : Key extends '$each'
        ? CheckOneQuery<From, Spec[Key], Functions>
        : Key extends '$map'
          ? Check<Inside<From, Spec['$each' & keyof Spec]>, Spec[Key], Functions>
          : Key extends '$required'
            ? boolean
            : Spec[Key]
    : Invalid<`the key ${Key & string} does not belong here; the forms are $const, $path and $each`>;

type CheckQueries<From extends Roots, Queries, Functions> = Queries extends readonly []
  ? Invalid<'$path needs at least one query'>
  : Queries extends List
    ? { [Index in keyof Queries]: CheckOneQuery<From, Queries[Index], Functions> }
    : CheckOneQuery<From, Queries, Functions>;

type CheckOneQuery<From extends Roots, Text, Functions> = Text extends string
  ? CheckQuery<From, Text, Functions>
  : unknown extends Text
    ? Text
    : string;

/** The half of `$each` and `$map` that is left out. */
type Lacking<Spec> = [Directives<Spec> & ('$each' | '$map')] extends [never]
  ? unknown
  : { $each: unknown; $map: unknown };

type Resolve<From extends Roots, Spec> = IsWide<Spec> extends true ? unknown : ResolvePart<From, Spec>;

type ResolvePart<From extends Roots, Spec> = Spec extends string
  ? FirstFound<From, [Spec], unknown>
  : Spec extends Leaf
    ? Spec
    : true extends IsOpen<Spec> | IsWide<keyof Spec>
      ? unknown
      : [Directives<Spec>] extends [never]
        ? { -readonly [Key in keyof Spec]: Resolve<From, Spec[Key]> }
        : Spec extends { $const: infer Value }
          ? Mutable<Value>
          : Spec extends { $path: infer Queries }
            ? FirstFound<From, Queries extends List ? Queries : [Queries], Spec>
            : Spec extends { $each: infer Each; $map: infer Mapped }
              ? Resolve<Inside<From, Each>, Mapped>[]
              : unknown;

type FirstFound<From extends Roots, Queries, Spec> = Queries extends readonly [infer Text, ...infer Later]
  ? Text extends unknown
    ? Evaluate<From, Text> extends Selected<infer Value, infer Singular>
      ? Singular extends true
        ? Either<Present<Value>, undefined extends Value ? Otherwise<From, Later, Spec, undefined> : never>
        : Either<Present<Value>[], Otherwise<From, Later, Spec, never>>
      : Unfollowed<From>
    : never
  : unknown;

// Keeps a default such as `[]` from showing beside the type that it already belongs to.
type Either<Found, Other> = [Other] extends [Found] ? Found : Found | Exclude<Other, Found>;

/** What comes after a query that finds nothing; `Nothing` is what that query alone gives. */
type Otherwise<From extends Roots, Later, Spec, Nothing> = Later extends []
  ? Spec extends { $default: infer Default }
    ? Mutable<Default>
    : Spec extends { $required: true }
      ? never
      : Nothing | ('$default' extends keyof Spec ? Mutable<Spec['$default']> : never)
  : FirstFound<From, Later, Spec>;

// The spec is inferred as if `as const`, which would make its constants read-only in the result.
type Mutable<Value> = unknown extends Value
  ? Value
  : Value extends Leaf
    ? Value
    : Value extends readonly []
      ? never[]
      : Value extends readonly unknown[]
        ? number extends Value['length']
          ? Value
          : { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
        : Value extends Record<string, unknown> // An object literal, but not an interface or a class.
          ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
          : Value;
