import type { Anything, List } from '../data/shapes';
import type { IsReadonly } from '../data/write';
import type { Mistake } from '../diagnostics/findings';
import type { PathGrammar } from './follow';
import type { ShowKeys } from './messages';

/** What a path is for: `get` and `has` read, `set` and `unset` write in place, `setIn` copies. */
export type Access = 'read' | 'write' | 'copy';

export type RootInPlace = 'the root cannot be written in place; setIn replaces it';

/** The mistake in writing at `Keys`, which end in the key `Key` of `Parent`; `never` if there is none. */
export type CheckWrite<Parent, Key, Keys, Use, In extends PathGrammar> = Use extends 'read'
  ? never
  : Keys extends readonly [...infer Front, unknown]
    ? (Key extends 'length' ? KindWithLength<Parent> : false) extends infer Kind extends 'array' | 'string'
      ? Mistake<`the length of the ${Kind} at ${ShowKeys<Front, In>} cannot be written`>
      : [Use, true] extends ['write', IsReadonly<Parent, Key>]
        ? Mistake<`${ShowKeys<Keys, In>} is readonly; setIn and unsetIn make a changed copy`>
        : never
    : Use extends 'write'
      ? Mistake<RootInPlace>
      : never;

type KindWithLength<Parent> = Anything extends Parent
  ? false
  : [Extract<Parent, List>] extends [never]
    ? [Parent] extends [string | null | undefined]
      ? 'string'
      : false
    : 'array';
