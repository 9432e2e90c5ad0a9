// The steps that can follow a type, as `Paths` lists them.
import type { Grammar, SpellName } from '../diagnostics/spelling';
import type { IsPattern } from '../text/scan';
import type { Anything, IsOpen, KeysAsText, Leaf, List, Names } from './shapes';
import type { IndexStep, NameStep, UnknownName } from './steps';

/** The grammars whose paths can be listed. */
export type Spelling = Exclude<Grammar, 'query'>;

/** A step as it is written, with what it reads. */
export interface Edge<out Text extends string = string, out Child = unknown> {
  text: Text;
  child: Child;
}

/** The steps from `Current` that are literal text: the members among `Name`, and the positions of a tuple. */
export type LiteralEdges<Current, Name, In extends Spelling> =
  NamedEdges<Current, Name, In> | IndexedEdges<Current, Positions<Current>, In>;

/** The steps from `Current` that have a hole: those into an array, and those that an index signature allows. */
export type PatternEdges<Current, In extends Spelling, Arm = Current> = Arm extends List
  ? number extends Arm['length']
    ? IndexedEdges<Current, number, In>
    : never
  : Arm extends Leaf
    ? never
    : | (string extends keyof Arm ? Edge<AnyName<string>, NameStep<Current, UnknownName>> : never)
      | (string extends AnswersTo<Arm> ? SignatureEdges<Current, Names<Arm>> : never);

/** The names of the members of `Current` that a path may go on from. */
export type InnerNames<Current, Arm = Current> = Arm extends List | Leaf
  ? never
  : string extends AnswersTo<Arm>
    ? NamesOfInner<Current, Names<Current>>
    : NamesOfInner<Arm, Names<Arm>>;

/** Whether no step can follow `Child`. */
export type IsLeaf<Child> = Anything extends Child ? false : [Child] extends [Leaf] ? true : false;

type NamesOfInner<Parent, Name> = Name extends unknown
  ? IsLeaf<NamedChild<Parent, Name>> extends true
    ? never
    : Name
  : never;

type NamedEdges<Current, Name, In extends Spelling> = Name extends string
  ? Edge<SpellName<Name, In>, NamedChild<Current, Name>>
  : never;

/** `NameStep` at a fraction of the cost in a wide union, where most arms lack any one name. */
export type NamedChild<Arm, Name> = Arm extends unknown
  ? Name extends AnswersTo<Arm>
    ? NameStep<Arm, Name>
    : undefined
  : never;

/** The names that may select something from one arm. */
type AnswersTo<Arm> = Arm extends List | Leaf
  ? never
  : true extends IsOpen<Arm> | HasPattern<KeysAsText<Arm>>
    ? string
    : KeysAsText<Arm>;

type HasPattern<Name> = Name extends string ? IsPattern<Name> : never;

type IndexedEdges<Current, Index, In> = Index extends number
  ? Edge<In extends 'dotted' ? `.${Index}` : `[${Index}]`, IndexStep<Current, Index>>
  : never;

type SignatureEdges<Current, Name> = Name extends string
  ? IsPattern<Name> extends true
    ? Edge<AnyName<Name>, NameStep<Current, Name>>
    : never
  : never;

type AnyName<Pattern extends string> = `.${Pattern}` | `['${Pattern}']`;

type Positions<Arm> = Arm extends List ? Position<keyof Arm & `${number}`> : never;

type Position<Key> = Key extends `${infer Index extends number}` ? Index : never;
