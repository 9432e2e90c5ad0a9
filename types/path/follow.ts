// Follows a path through a type, for either grammar of `get`. Checking and inference both start here, so the compiler
// does the work once.
import type { ByConstraint, IsGeneric, Settled } from '../data/generic';
import type { Anything, List } from '../data/shapes';
import type { AtGeneric, Reached, Walk, WalkEnd } from '../data/walk';
import type { ParseDotted } from '../dot/parse';
import type { Parsed } from '../text/scan';
import type { ParseSubset } from '../tiny/parse';
import type { KeyedMember } from './keyed';
import type { NotQuick, QuickWalk } from './quick-walk';

/** The grammars in which a path names one place: that of `typath/tiny` and that of `typath/dot`. */
export type PathGrammar = 'subset' | 'dotted';

/** Any string or number. Naming a template and a literal makes the compiler keep the literal types of an array's keys. */
export type AnyKey = (string & {}) | `$${string}` | (number & {}) | 0;

/** The keys of `Text`, or only its first `Count`, with what follows them. */
export type ParsePath<Text extends string, In, Count = never> = In extends 'dotted'
  ? ParseDotted<Text, Count>
  : ParseSubset<Text, Count>;

/** The end of each path of `P`: `Reached` or `Stuck`. It stays open while a parent or a key on the way is generic. */
export type Follow<Data, P, In> = P extends unknown ? OrSlowly<QuickWalk<Data, P, In>, Data, P, In> : never;

// The compiler remembers a type that is passed on, but works out anew one that stands as a branch.
type OrSlowly<Quick extends WalkEnd, Data, P, In> = Quick extends NotQuick ? FollowSlowly<Data, P, In, 'wait'> : Quick;

/** The same at once, with a constraint for all that is generic in `Data`. */
export type FollowConstraints<Data, P, In> = FollowSlowly<ByConstraint<Data, P>, P, In, 'constraint'>;

type FollowSlowly<Data, P, In, Mode extends AtGeneric> = P extends List
  ? number extends P['length']
    ? Lost<Data>
    : (IsGeneric<P[number], P> extends true ? KeyedMember<Data, P, In, P> : false) extends Settled<infer Member>
      ? Reached<Member, never, never>
      : Walk<Data, P, In, Mode>
  : ParsePath<P & string, In> extends Parsed<infer Keys, ''>
    ? Walk<Data, Keys, In, Mode>
    : Lost<Data>;

/** The end of a path that cannot be followed: `unknown`, but `any` in data of that type. */
type Lost<Data> = Anything extends Data ? Reached<Data, unknown, unknown> : Reached<unknown, unknown, unknown>;

/** The walk by which `Keys` are checked: the exact one, unless it is open. */
export type WalkToCheck<Data, Keys, In, Exact = Walk<Data, Keys, In, 'wait'>> =
  IsGeneric<Exact, Keys> extends true ? Walk<Data, Keys, In, 'constraint'> : Exact;
