// The results that depend on the types of the arguments. A query that is not singular arrives as an array.
import type { Anything, IsOpen, Leaf, List, Present } from '../data/shapes';
import type { Spellable } from './parameters';

/** The items of a `list` argument: the elements of an array, none for nothing, or else the value itself. */
export type Items<Given> = Anything extends Given
  ? Given
  : Given extends List
    ? Present<Given[number]>
    : Given extends undefined
      ? never
      : ItselfOrUnknown<Given>;

// A value of type `object` or `{}` may be an array of anything.
type ItselfOrUnknown<Given> = Given extends Leaf ? Given : IsOpen<Given> extends true ? unknown : Given;

export type First<Given> = Given extends readonly [infer Item, ...List] ? Certain<Item, Given> : AnyItem<Given>;

export type Last<Given> = Given extends readonly [...List, infer Item] ? Certain<Item, Given> : AnyItem<Given>;

// An element that is `undefined` is no item, so another may take its place.
type Certain<Item, Given> = undefined extends Item ? AnyItem<Given> : Item;

type AnyItem<Given> = Given extends List | undefined ? Items<Given> | undefined : Items<Given>;

/** The one node of a `nodes` argument. */
export type Only<Given> = Given extends readonly [infer Node] ? Node : Items<Given> | undefined;

export type Sum<Item> = OrNothing<number, Item, number | bigint | null>;

export type Spelled<Item> = OrNothing<string, Item, Spellable | null>;

/** The least or the greatest item, which only numbers alone or strings alone have, and `NaN` spoils. */
export type Extreme<Given> =
  Anything extends Items<Given>
    ? number | string | undefined
    : Extract<Items<Given>, number | bigint | string> | NothingUnless<First<Given> | Items<Given>, string>;

/** Any text may fail to spell a number. */
export type Converted<Given> = OrNothing<number, Given, number | bigint>;

/** A position must be whole, which only a literal is known to be. */
export type Substring<Given> = Given extends readonly [unknown, ...infer Positions extends number[]]
  ? string | NothingUnless<`${Positions[number]}`, `${bigint}`>
  : string | undefined;

// An alias for a bare union would lend its name to the result, in the editor and in a user's declarations.
type OrNothing<Result, Given, Wanted> = [NothingUnless<Given, Wanted>] extends [never] ? Result : Result | undefined;

/** `undefined`, unless every `Given` is a `Wanted`. */
export type NothingUnless<Given, Wanted> = unknown extends Wanted
  ? never
  : Anything extends Given
    ? undefined
    : [Given] extends [Wanted]
      ? never
      : undefined;

export type Length<Given> = Anything extends Given
  ? number | undefined
  : Given extends string | List
    ? number
    : Given extends Leaf
      ? undefined
      : number | (IsOpen<Given> extends true ? undefined : never);

type AnyJson = string | number | boolean | null | unknown[] | Record<string, unknown>;

export type TypeName<Given> = Anything extends Given
  ? TypeName<AnyJson> | undefined
  : Given extends string
    ? 'string'
    : Given extends number | bigint
      ? 'number'
      : Given extends boolean
        ? 'boolean'
        : Given extends null
          ? 'null'
          : Given extends List
            ? 'array'
            : Given extends Leaf
              ? undefined
              : IsOpen<Given> extends true
                ? TypeName<AnyJson> | undefined
                : 'object';

/** The first of `Given` that is neither nothing nor `null`. */
export type Coalesced<Given, Found = never> = Given extends readonly [infer Next, ...infer Later]
  ? Anything extends Next
    ? Next
    : [Next] extends [NonNullable<Next>]
      ? Found | Next | Unchecked<Later>
      : Coalesced<Later, Found | Exclude<Next, null | undefined>>
  : Found | undefined;

// Without `strictNullChecks` any value may be `null`, so any of the later ones may be taken.
type Unchecked<Later extends List> = null extends string ? Later[number] : never;
