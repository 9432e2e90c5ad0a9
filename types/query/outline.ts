import type { ByConstraint, WithoutUndefined } from '../data/generic';
import type { AnyContext } from './context';
import type { SelectEach } from './select';
import type { FilterSelector, Segment, WildcardSelector } from './tree';

/**
 * What `Segments` select from data with type parameters in it, in terms of those parameters: `T` for the elements of a
 * `T[]`. Only a parent is read by its constraint. A filter drops nothing, and `..` gives `unknown`.
 */
export type Outline<Current, Segments, Gate> = WithoutUndefined<OutlineOrNothing<Current, Segments, Gate>, Gate>;

/** `Outline`, with `undefined` where a singular query can find nothing. */
export type OutlineOrNothing<Current, Segments, Gate> = Segments extends [
  Segment<infer Selectors, infer Form>,
  ...infer Later,
]
  ? Form extends 'descendant'
    ? unknown
    : OutlineOrNothing<SelectEach<ByConstraint<Current, Gate>, Unfiltered<Selectors>, AnyContext>, Later, Gate>
  : Current;

type Unfiltered<Selector> = Selector extends FilterSelector<unknown> ? WildcardSelector : Selector;
