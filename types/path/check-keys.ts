import type { IsGeneric } from '../data/generic';
import type { List, Names } from '../data/shapes';
import type { Reached, Stuck } from '../data/walk';
import type { LongerNames, StartingWith } from '../diagnostics/complete';
import type { Invalid, Verdict } from '../diagnostics/findings';
import type { CheckWrite, RootInPlace } from './check-write';
import type { PathGrammar, WalkToCheck } from './follow';
import type { KeysBefore, Missing } from './messages';

/** The parameter type for a path that is an array of keys; a wrong key is replaced by its sentence and completions. */
export type CheckArray<Data, P, Use, In extends PathGrammar> = P extends readonly [unknown, ...List]
  ? IsGeneric<P[number], P> extends true
    ? P
    : CheckKeys<Data, P, Use, In>
  : [P, Use] extends [readonly [], 'write']
    ? Invalid<RootInPlace>
    : P;

type CheckKeys<Data, Keys extends List, Use, In extends PathGrammar> = number extends Keys['length']
  ? Keys
  : [BadIndex<Keys[number]>] extends [never]
    ? CheckEnd<WalkToCheck<Data, Keys, In>, Keys, Use, In>
    : Invalid<`${BadIndex<Keys[number]>} is not an index`>;

type CheckEnd<End, Keys, Use, In extends PathGrammar> =
  End extends Stuck<infer Parent, infer Key, infer Later extends unknown[]>
    ? readonly [
        ...KeysBefore<Keys, Later>,
        Invalid<Missing<End, Keys, In>> | Exclude<StartingWith<Names<Parent>, Key & string>, Key>,
        ...Later,
      ]
    : End extends Reached<unknown, infer Parent, infer Key>
      ? [CheckWrite<Parent, Key, Keys, Use, In>] extends [never]
        ? Keys | WithLongerKeys<Keys, LongerNames<Parent, Key & string>>
        : Verdict<Keys, CheckWrite<Parent, Key, Keys, Use, In>>
      : never;

/** `Keys` with its last name replaced by the longer ones that it starts. */
type WithLongerKeys<Keys, Longer> = [Longer] extends [never] ? never : readonly [...KeysBefore<Keys, []>, Longer];

type BadIndex<Key> = Key extends number ? (`${Key}` extends `-${string}` | `${string}.${string}` ? Key : never) : never;
