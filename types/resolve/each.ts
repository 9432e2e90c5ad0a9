import type { Anything, IsOpen, Leaf, List, Present } from '../data/shapes';
import type { Context, ContextOf } from '../query/context';
import type { StartOf } from '../query/operand';
import type { Assume, Bare, IsPassed } from '../query/refine';
import type { Matches, Select } from '../query/select';
import type { Call, Query, Segment, Unread } from '../query/tree';
import type { IsPattern } from '../text/scan';
import type { Read } from './expression';
import type { Has } from './forms';
import type { Binding, Inner, Scope } from './scope';

/** The scope of the `$map` and the `$key` of `Spec`. */
export type Inside<At extends Scope, Spec> = Matched<At, Spec, MatchOf<At, Spec['$each' & keyof Spec]>>;

type Matched<At extends Scope, Spec, Match> = Inner<
  At,
  Has<Spec, '$as'> extends false
    ? At['within']
    : ContextOf<At['within']['root'], Binding<At['within']['variables'], Spec['$as' & keyof Spec], Match>>,
  Match,
  KeyOfMatch<At, Spec['$each' & keyof Spec]>
>;

// The matches of one query remember the filter that they passed.
type MatchOf<At extends Scope, Each, All = Each> = Each extends unknown
  ? [All, Read<At, Each, 'nodes'>['tree']] extends [Each, Query<infer Start, infer Segments>]
    ? Existing<Matches<StartOf<At['current'], Start, At['within']>, Segments, At['within']>, At['within']>
    : Present<Read<At, Each, 'nodes'>['value']>
  : never;

type Existing<Match, Within extends Context> =
  IsPassed<Match> extends false
    ? Present<Match>
    : undefined extends Bare<Match>
      ? Assume<Match, Query<'@', []>, Within>
      : Match;

type AnyKey = string | number;

type KeyOfMatch<At extends Scope, Each> = Each extends unknown ? KeyOfNode<At, Read<At, Each, 'nodes'>['tree']> : never;

// The key of a call's node is its position. `$` and a variable have none.
type KeyOfNode<At extends Scope, Tree> =
  Tree extends Query<infer Start, [...infer Front, Segment<infer Selectors, infer Form>]>
    ? KeyOfSelected<
        Selectors,
        Form extends 'descendant' ? unknown : Select<StartOf<At['current'], Start, At['within']>, Front, At['within']>
      >
    : Tree extends Query<'@', []>
      ? At['key']
      : Tree extends Call<unknown, unknown>
        ? number
        : Tree extends Unread
          ? string | number | undefined
          : undefined;

type KeyOfSelected<Selector, Parent> = Selector extends { name: unknown }
  ? string
  : Selector extends { index: unknown } | { step: unknown }
    ? number
    : KeyOfChild<Parent>;

type KeyOfChild<Parent> = Parent extends List
  ? number
  : Parent extends Leaf
    ? never
    : IsOpen<Parent> extends true
      ? string | number
      : string;

/** The object that `$key` makes. Any match may be missing, so known names are optional. */
export type Keyed<Key, Value> = Anything extends Key
  ? Record<string, Value>
  : true extends IsAnyOfMany<Extract<Key, AnyKey>>
    ? Record<string, Value>
    : { [Name in `${Extract<Key, AnyKey>}`]?: Value };

type IsAnyOfMany<Key extends AnyKey> = Key extends unknown ? IsPattern<`${Key}`> : never;
