// Specs in generic code, where the type of the data or of a variable holds a type parameter.
import type { Leaf, List } from '../data/shapes';
import type { Outline, OutlineOrNothing } from '../query/outline';
import type { ParseExpression } from '../query/parse-expression';
import type { IsSingular } from '../query/select';
import type { Query } from '../query/tree';
import type { Parsed } from '../text/scan';
import type { Directives, Remark } from './forms';

/** `never`, once no part of the checked spec `Parts` waits for a type parameter. Until then this type waits too. */
export type Waiting<Parts, Levels extends 0[] = []> =
  PartsOf<Parts> extends never
    ? never
    : Levels['length'] extends DeepestLevel
      ? never
      : Waiting<PartsOf<Parts>, [...Levels, 0]>;

// The type of a spec may be recursive.
type DeepestLevel = 24;

type PartsOf<Part> = Part extends Leaf
  ? never
  : Part extends List
    ? Part[number]
    : string extends Part | keyof Part
      ? never
      : Part[Exclude<keyof Part, '$const' | '$default' | Remark>];

/** `Result`, which is by the constraints, with the type parameters that plain queries in `Spec` select. */
export type WithParameters<Result, Spec, Root, Current = unknown> = Spec extends string
  ? ParseExpression<Spec, string> extends Parsed<Query<infer Start extends '$' | '@', infer Segments>, ''>
    ? Selected<Result, Start extends '$' ? Root : Current, Segments>
    : Result
  : Spec extends Leaf
    ? Result
    : Directives<Spec> extends never
      ? { [Key in keyof Result]: WithParameters<Result[Key], Spec[Key & keyof Spec], Root, Current> }
      : [Result, Spec] extends [(infer Row)[], { $each: infer Each; $map: infer Mapped }]
        ? WithParameters<Row, Mapped, Root, Match<Each, Root, Current>>[]
        : Result;

type Match<Each, Root, Current> =
  ParseExpression<Each, string> extends Parsed<Query<infer Start extends '$' | '@', infer Segments>, ''>
    ? Outline<Start extends '$' ? Root : Current, Segments, Segments>
    : unknown;

type Selected<Result, Start, Segments> =
  IsSingular<Segments> extends true
    ? Result & OutlineOrNothing<Start, Segments, Segments>
    : Result extends List
      ? (Result[number] & Outline<Start, Segments, Segments>)[]
      : Result;
