// The steps that every path language shares. Each gives `undefined` for an arm or a value that may lack the child,
// so a step that gives nothing else can never match.
import type { IsPattern, ToNumber } from '../text/scan';
import type { Anything, NamedMembers, IsOpen, KeysAsText, Leaf, List, WithTextKeys } from './shapes';

/** A dot name with a hole in it, which may hold any name or even several segments. */
export interface UnknownName {
  unknownName: true;
}

/** What a name selects from `Parent` in a query. RFC 9535 2.3.1.2: it selects from objects alone. */
export type NameStep<Parent, Name> = Anything extends Parent
  ? Parent
  : Parent extends List | Leaf
    ? undefined
    : Member<Parent, Name>;

/** What an index selects from `Parent`; a negative one counts from the end. */
export type IndexStep<Parent, Index extends number> = Anything extends Parent
  ? Parent
  : Parent extends Leaf
    ? undefined
    : Parent extends List
      ? Element<Parent, Index>
      : OpenOrAbsent<Parent>;

/** Every element or member value of `Parent`. */
export type WildcardStep<Parent> = Anything extends Parent
  ? Parent
  : Parent extends Leaf
    ? undefined
    : Parent extends List
      ? Parent[number]
      : MemberValues<Parent>;

/** What `get` reads with a key: a number is an index, and a name also reads the own members of an array. */
export type KeyStep<Parent, Key> = Key extends number
  ? IndexStep<Parent, Key>
  : Anything extends Parent
    ? Parent
    : Parent extends Leaf
      ? undefined
      : Parent extends List
        ? ListMember<Parent, Key>
        : Member<Parent, Key>;

type OpenOrAbsent<Parent> = IsOpen<Parent> extends true ? unknown : undefined;

type MemberValues<Parent> = string extends keyof Parent
  ? Parent[keyof Parent & string] | NamedMembers<Parent>[keyof NamedMembers<Parent>]
  : Parent[keyof Parent & (string | number)] | OpenOrAbsent<Parent>;

/** The member `Name` of one object type. */
export type Member<Parent, Name> = Name extends keyof Parent
  ? HasIndexSignature<keyof Parent> extends false
    ? Parent[Name]
    : LooseMember<Parent, Name>
  : UnlistedMember<Parent, Name>;

// Where the keys have no pattern, a name is a declared member, whose type already says whether it is optional.
type HasIndexSignature<Keys extends PropertyKey> =
  { [key: string]: true } extends Partial<Record<Keys, false>> ? false : true;

type UnlistedMember<Parent, Name> = Name extends string
  ? Name extends KeysAsText<Parent>
    ? Member<WithTextKeys<Parent>, Name>
    : IsPattern<Name> extends true
      ? PatternMember<Parent, Name>
      : OpenOrAbsent<Parent>
  : string extends keyof Parent
    ? MemberValues<Parent> | undefined
    : unknown;

type LooseMember<Parent, Name extends keyof Parent> =
  IsPattern<Name & string> extends true
    ? PatternMember<Parent, Name>
    : Name extends keyof typeof Object.prototype
      ? OwnMember<Parent, Name>
      : Parent extends { [Key in Name]: unknown } // With `Record` here, an index signature would pass too.
        ? Parent[Name]
        : Parent[Name] | undefined;

// The compiler finds `toString` and its kin on every type, even where only an index signature applies.
type OwnMember<Parent, Name extends keyof Parent> = Name extends keyof NamedMembers<Parent>
  ? Parent[Name]
  : Parent[keyof Parent & string] | undefined;

// A name with a hole may be any of the names that fit it, or none.
type PatternMember<Parent, Name> = string extends keyof Parent
  ? MemberValues<Parent> | undefined
  : WithTextKeys<Parent>[keyof WithTextKeys<Parent> & Name] | OpenOrAbsent<Parent> | undefined;

type ListMember<Parent extends List, Name> = Name extends 'length'
  ? Parent['length']
  : Name extends `${number}`
    ? Name extends `-${string}`
      ? undefined
      : `${ToNumber<Name>}` extends Name
        ? Element<Parent, ToNumber<Name>>
        : undefined
    : Name extends keyof unknown[]
      ? undefined
      : Name extends keyof Parent
        ? Parent[Name]
        : Name extends string
          ? IsPattern<Name> extends true
            ? unknown
            : undefined
          : unknown;

type Element<Parent extends List, Index extends number> = `${Index}` extends keyof Parent
  ? Parent[Index]
  : `${Index}` extends `-${infer Distance extends number}`
    ? FromEnd<Parent, Distance>
    : number extends Parent['length']
      ? Parent[Index] | undefined
      : IsPattern<`${Index}`> extends true
        ? Parent[number] | undefined
        : undefined;

type FromEnd<Parent extends List, Distance, Passed extends unknown[] = [0]> = Parent extends readonly []
  ? undefined
  : Parent extends readonly [...infer Front, infer Last]
    ? Passed['length'] extends Distance
      ? Last
      : FromEnd<Front, Distance, [...Passed, 0]>
    : number extends Parent['length']
      ? Parent[number] | (Parent extends readonly [unknown, ...List] ? Shortfall<Passed, Distance> : undefined)
      : FromEnd<EachLength<Parent>, Distance, Passed>;

type Shortfall<Passed extends unknown[], Distance> = Passed['length'] extends Distance ? never : undefined;

/** A tuple with optional elements as the union of its lengths: `[A, B?]` is `[A] | [A, B]`. */
type EachLength<Tuple extends List, Front extends unknown[] = []> = Front['length'] extends Required<Tuple>['length']
  ? Front
  : | (Front['length'] extends Tuple['length'] ? Front : never)
    | EachLength<Tuple, [...Front, Required<Tuple>[Front['length']]]>;
