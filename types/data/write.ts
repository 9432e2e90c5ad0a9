import type { Fits, WithoutUndefined } from './generic';
import type { Anything, NamedMembers, IsSame, Leaf, List, WithTextKeys } from './shapes';
import type { KeyStep } from './steps';

/** What may be written at `Key` of `Parent`: the member's type, with `undefined` only where it allows that. */
export type Input<Parent, Key> = ValidForAll<Key extends unknown ? [InputAt<Parent, Key>] : never>;

/** The type that fits every one of a union of boxed types. */
export type ValidForAll<Boxed> = (Boxed extends [infer Value] ? (value: Value) => void : never) extends (
  value: infer Common,
) => void
  ? Common
  : never;

type InputAt<Parent, Key> = Anything extends Parent
  ? Parent
  : Parent extends List
    ? | WithoutUndefined<KeyStep<Parent, Key>, Key>
      | UndefinedIf<Fits<undefined, KeyStep<Required<Parent>, Key> & Parent[number], Key>>
    : Parent extends Leaf
      ? never
      : Key extends keyof Parent
        ? WithoutUndefined<KeyStep<Parent, Key>, Key> | AllowedUndefined<Parent, Key>
        : | WithoutUndefined<KeyStep<Parent, Key>, Key>
          | AllowedUndefined<WithTextKeys<Parent>, Key & keyof WithTextKeys<Parent>>;

// Asking the compiler makes this follow `exactOptionalPropertyTypes`.
type AllowedUndefined<Parent, Key extends keyof Parent> = [Key] extends [never]
  ? never
  : UndefinedIf<Fits<Record<Key, undefined>, Pick<Parent, Key>, Key>>;

type UndefinedIf<Allowed> = Allowed extends true ? undefined : never;

/** Whether `Key` is read-only in an arm of `Parent`; `boolean` where the arms differ. */
export type IsReadonly<Parent, Key> = Anything extends Parent
  ? false
  : Parent extends List
    ? Parent extends unknown[]
      ? false
      : true
    : Parent extends Leaf
      ? false
      : Key extends keyof Parent
        ? IsReadonlyKey<Parent, string extends keyof Parent ? DeclaredOrString<Parent, Key> : Key>
        : IsReadonlyKey<WithTextKeys<Parent>, Key>;

// Picking one name out of an index signature loses its `readonly`.
type DeclaredOrString<Parent, Key> = Key extends keyof NamedMembers<Parent> ? Key : string;

type IsReadonlyKey<Parent, Key> = Key extends keyof Parent
  ? IsSame<Pick<Parent, Key>, { -readonly [Name in keyof Pick<Parent, Key>]: Pick<Parent, Key>[Name] }> extends true
    ? false
    : true
  : false;
