import type { SpellName } from '../diagnostics/spelling';
import type { Edge, InnerNames, IsLeaf, LiteralEdges, PatternEdges, Spelling } from './edges';
import type { Anything, Leaf, Names } from './shapes';
import type { IsHost, KeptApart, Limit } from './sprawl';

/** The paths on which `get` gives a `Value`, in one grammar. A `Depth` of `never` stands for the default. */
export type ListPaths<Data, Value, Depth extends number, In extends Spelling> = [Depth] extends [never]
  ? FromRoot<Data, DefaultSegments, Search<Value, In, true>>
  : FromRoot<Data, Segments<Depth>, Search<Value, In, false>>;

type DefaultSegments = [0, 0, 0, 0, 0];

type Segments<Depth, Left extends 0[] = []> = Left['length'] extends Depth ? Left : Segments<Depth, [...Left, 0]>;

/** What is to be listed. `Guarded` cuts a sprawling type short. */
interface Search<out Value = unknown, out In extends Spelling = Spelling, out Guarded = boolean> {
  value: Value;
  in: In;
  guarded: Guarded;
}

/** Ends of paths. Those with a hole stay in a union of their own until the last, for the reason at `KeptApart`. */
interface Tails<out Literals extends string = string, out Patterns extends string = string> {
  literals: Literals;
  patterns: Patterns;
}

/** What stands before a step: `$` at the root, nothing further on, and `false` where even its dot is left out. */
type Lead = '$' | '' | false;

type Led<Text extends string, By extends Lead> = By extends string
  ? `${By}${Text}`
  : Text extends `.${infer Name}`
    ? Name
    : Text;

type FromRoot<Data, Left, For extends Search> = For['in'] extends 'dotted'
  ? Merged<Below<Data, Left, For, false>, For>
  : Merged<Join<Below<Data, Left, For, '$'> | Tails<Fitting<Edge<'$', Data>, For['value']>, never>>, For>;

// `get` cannot follow a marked pattern, so the mark is only for a list that says nothing of the values.
type Merged<Found extends Tails, For extends Search> =
  Found['literals'] | (Anything extends For['value'] ? KeptApart<Found['patterns']> : Found['patterns']);

// Paths are built from their ends, so the compiler lists a type that is met again only once for each depth.
/** What can follow a path that reads as `Current`, in one step or more. */
type Below<Current, Left, For extends Search, By extends Lead = ''> = Left extends []
  ? Tails<never, never>
  : Anything extends Current
    ? Tails<never, Led<Fitting<Edge<`.${string}` | `[${string}`, Current>, For['value']>, By>>
    : (For['guarded'] extends true ? Limit<Current, Left> : Left) extends [0, 0, ...infer Others]
      ? Join<
          | Ends<Current, For, By>
          | Through<LiteralBranches<Current, For>, [0, ...Others], For, By>
          | AsPatterns<Through<Branches<PatternEdges<Current, For['in']>, For>, [0, ...Others], For, By>>
        >
      : Ends<Current, For, By>;

/** The paths of one step from `Current`. */
type Ends<Current, For extends Search, By extends Lead> = Tails<
  Led<LiteralEnds<Current, For['value'], For['in']>, By>,
  Led<Fitting<PatternEdges<Current, For['in']>, For['value']>, By>
>;

// Where any value will do, the members need not be read. Most types are met only for this last step.
type LiteralEnds<Current, Value, In extends Spelling> = Anything extends Value
  ? SpellName<Names<Current>, In> | LiteralEdges<Current, never, In>['text']
  : Fitting<LiteralEdges<Current, Names<Current>, In>, Value>;

/** The text of each step that reads a `Value`. */
type Fitting<Step extends Edge, Value> = Step extends unknown
  ? [Step['child']] extends [Value]
    ? Step['text']
    : never
  : never;

type LiteralBranches<Current, For extends Search> = Branches<
  LiteralEdges<Current, InnerNames<Current>, For['in']>,
  For
>;

/** The steps that a path goes on from. */
type Branches<Step extends Edge, For extends Search> = Step extends unknown
  ? true extends IsLeaf<Step['child']> | (For['guarded'] & IsHost<Step['child']>)
    ? never
    : Edge<Step['text'], Entered<Step['child'], For['value']>>
  : never;

// A leaf only makes what is below it missing. With one spelling for that, `A | null` and `A | string` are listed once.
type Entered<Child, Value> = Anything extends Child
  ? Child
  : Child extends Leaf
    ? Anything extends Value
      ? never
      : undefined
    : Child;

type Through<Step extends Edge, Left, For extends Search, By extends Lead> = Step extends unknown
  ? After<Led<Step['text'], By>, Below<Step['child'], Left, For>>
  : never;

type After<Text extends string, Rest extends Tails> = Tails<`${Text}${Rest['literals']}`, `${Text}${Rest['patterns']}`>;

type AsPatterns<Found extends Tails> = Tails<never, Found['literals'] | Found['patterns']>;

type Join<Parts extends Tails> = Tails<Parts['literals'], Parts['patterns']>;
