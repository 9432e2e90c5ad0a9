import type { IsPattern } from '../text/scan';

/** What no path enters. A string tag marks `Map`, `Set`, `Promise`, typed arrays and the like. */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | void
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- only this takes classes and overloads too.
  | Function
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string };

export type List = readonly unknown[];

/**
 * `Anything extends Data` tells `unknown` and `any` from other types. `unknown extends Data` does not: without
 * `strictNullChecks` it also holds for an object whose members are all optional. `symbol` rules out
 * `Options | null | void`, to which the other three are assignable.
 */
export type Anything = NonNullable<unknown> | null | void | symbol;

/** Whether a type says nothing of its members, as `object` and `{}` do. */
export type IsOpen<Data> = [keyof Data] extends [never] ? true : false;

/** The keys of an object type as a path spells them, with a pattern for each index signature. */
export type KeysAsText<Parent> = `${keyof Parent & (string | number)}`;

/** An object type with numeric and enum keys turned into plain strings. */
export type WithTextKeys<Parent> = { [Key in keyof Parent as `${Key & (string | number)}`]: Parent[Key] };

/** An object type without its index signatures, which otherwise hide its named members from `keyof`. */
export type NamedMembers<Parent> = {
  [Key in keyof Parent as IsPattern<`${Key & (string | number)}`> extends true ? never : Key]: Parent[Key];
};

/** The member names that the object arms of `Parent` declare. It may include patterns. */
export type Names<Parent> = Parent extends List | Leaf
  ? never
  : string extends keyof Parent
    ? KeysAsText<NamedMembers<Parent>>
    : KeysAsText<Parent>;

/** `Value` without `undefined`. */
export type Present<Value> = undefined extends Value ? Exclude<Value, undefined> : Value;

/** Whether two types are the same, not merely assignable to each other. */
export type IsSame<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
