import type { Leaf, List, Names, Present } from './shapes';
import type { IndexStep, NameStep, UnknownName } from './steps';
import type { HasMoreThan } from './unions';
import type { SpellName } from '../diagnostics/spelling';
import type { IsPattern } from '../text/scan';

/**
 * Every path of up to `Depth` segments that `get` takes on `Data`; the default is 5, and less in a sprawling type.
 * @example
 * type Column = Paths<{ id: number; tags: string[] }>; // '$' | '$.id' | '$.tags' | `$.tags[${number}]`
 */
export type Paths<Data, Depth extends number = never> = PathsTo<Data, unknown, Depth>;

/**
 * The `Paths` on which `get` gives a `Value`; allow `undefined` for those that can be missing.
 * @example
 * type Amount = PathsTo<{ id: string; cost: { net: number } }, number>; // '$.cost.net'
 */
export type PathsTo<Data, Value, Depth extends number = never> = `$${Tails<
  Data,
  Value,
  [Depth] extends [never] ? [0, 0, 0, 0, 0] : Steps<Depth>,
  [Depth] extends [never] ? true : false
>}`;

type Steps<Depth, Left extends 0[] = []> = Left['length'] extends Depth ? Left : Steps<Depth, [...Left, 0]>;

// Paths are built from their ends, so the compiler lists a type that is met again only once for each depth.
/** What can follow a path that reads as `Current`. */
type Tails<Current, Value, Left, Guarded> = unknown extends Current
  ? unknown extends Value
    ? OpenTails<Left>
    : 0 extends 1 & Current
      ? OpenTails<Left>
      : never
  : | ([Current] extends [Value] ? '' : never)
    | ([Current] extends [Leaf]
        ? never
        : Limit<Current, Left, Guarded> extends [0, ...infer Fewer]
          ? Through<Edges<Current>, Value, Fewer, Guarded>
          : never);

type OpenTails<Left> = Left extends [] ? '' : '' | `.${string}` | `[${string}`;

type Through<Edge, Value, Left, Guarded> = Edge extends [infer Text extends string, infer Child]
  ? Tails<Child, Value, [Guarded, IsHost<Child>] extends [true, true] ? [] : Left, Guarded> extends infer Tail extends
      string
    ? `${Text}${Tail}`
    : never
  : never;

/** Each segment that can follow `Current`, with what it reads. */
type Edges<Current> = NamedEdges<Current, Names<Current>> | IndexedEdges<Current, Current>;

type NamedEdges<Current, Name> = Name extends string
  ? [IsPattern<Name> extends true ? `['${Name}']` | `.${Name}` : SpellName<Name, 'subset'>, NameStep<Current, Name>]
  : never;

type IndexedEdges<Current, Arm> = Arm extends List
  ? Position<keyof Arm> | (number extends Arm['length'] ? number : never) extends infer Index
    ? Index extends number
      ? [`[${Index}]`, IndexStep<Current, Index>]
      : never
    : never
  : Arm extends Leaf
    ? never
    : string extends keyof Arm
      ? [`.${string}` | `['${string}']`, NameStep<Current, UnknownName>]
      : never;

type Position<Key> = Key extends `${infer Index extends number}` ? Index : never;

/** Whether a member is a DOM node, a window or the like, from which the whole platform can be reached. */
type IsHost<Child> = unknown extends Child
  ? false
  : [Extract<Child, { addEventListener: unknown; dispatchEvent: unknown }>] extends [never]
    ? false
    : true;

// The paths of a type with many ways back into itself multiply by that number with each segment.
type Limit<Current, Left, Guarded> = [Guarded, Left] extends [true, [0, 0, 0, ...0[]]]
  ? HasMoreThan<LoopingNames<Present<Current>, Names<Current>>, 8> extends true
    ? [0, 0]
    : Left
  : Left;

type LoopingNames<Current, Name> = Name extends unknown
  ? true extends Holds<Present<NameStep<Current, Name>>, Current>
    ? Name
    : never
  : never;

type Holds<Member, Current> = unknown extends Member
  ? false
  : Member extends Leaf
    ? false
    : Member extends List
      ? Holds<Exclude<Member[number], List>, Current>
      : Member extends Current
        ? true
        : false;
