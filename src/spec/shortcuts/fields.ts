// Most members of a mapping are plain paths, and neighbours such as `@.user.name` and `@.user.mail` often have one
// parent. That parent is looked up once for them all.
import type { Key } from '../../data/keys';
import { singularKeys } from '../../syntax/tree';
import type { Part } from '../parts';

/** A plain path, as the way to its parent and the key in that. */
export interface Field {
  readonly isRelative: boolean;
  readonly above: readonly Key[];
  readonly key: Key;
  /** Whether the field before it has the same parent. */
  readonly sharesParent: boolean;
}

function toField(part: Part, previous: Field | undefined): Field | undefined {
  if (part.kind !== 'expression') return undefined;
  const { tree, form } = part.expression;
  if (form !== 'one' || tree.type !== 'query' || !tree.segments.length) return undefined;
  const keys = singularKeys(tree);
  const isRelative = tree.root === '@';
  const above = keys.slice(0, -1);
  const sharesParent =
    previous?.isRelative === isRelative &&
    previous.above.length === above.length &&
    previous.above.every((key, depth) => key === above[depth]);
  return { isRelative, above, key: keys[above.length], sharesParent };
}

/** The field for each of `parts` that is a plain path. */
export function toFields(parts: readonly Part[]): (Field | undefined)[] {
  let previous: Field | undefined;
  return parts.map((part) => {
    const field = toField(part, previous);
    previous = field ?? previous;
    return field;
  });
}
