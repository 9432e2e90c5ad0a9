// Finds the places in the data that a spec's queries match, for the highlights.
import { nodes, PathError } from 'typath';
import { functions } from 'typath/functions';
import { isQuery } from '../bare-text';
import { MOST_HIGHLIGHTS } from '../sizes';
import type { Keys } from './json-text';

/** The query from the root that each of `$`, `@` and the `$as` names stands for. */
type Roots = ReadonlyMap<string, string>;

const CONSTANT_KEYS = ['$const', '$default', '$lookup', '$comment', '$schema', '$as', '$each'];

/** The outermost queries of an expression, each made to start at the root. */
function queriesIn(expression: string, roots: Roots): string[] {
  const found: { root: string; segments: string }[] = [];
  let open: (typeof found)[number] | undefined;
  let depth = 0;
  for (const [token] of expression.matchAll(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\$\w*|[^]/g)) {
    if (token === '[') depth++;
    if (depth === 0 && /^[$@]/.test(token)) found.push((open = { root: token, segments: '' }));
    else if (depth === 0 && /^[\s,()=!<>&|]/.test(token)) open = undefined;
    else if (open) open.segments += token;
    if (token === ']') depth--;
  }
  return found.filter(({ root }) => roots.has(root)).map(({ root, segments }) => roots.get(root) + segments);
}

function queriesOf(spec: unknown, roots: Roots): string[] {
  if (typeof spec === 'string') return queriesIn(spec, roots);
  if (typeof spec !== 'object' || spec === null) return [];
  const { $each, $as } = spec as Record<string, unknown>;
  const inner = new Map(roots);
  if (typeof $each === 'string') {
    const each = /^[$@]/.test($each) ? queriesIn($each, roots).at(0) : undefined;
    for (const name of $as ? ['@', `$${$as}`] : ['@']) {
      if (each) inner.set(name, each);
      else inner.delete(name);
    }
  }
  // After its first step, `@` in a pipe is a result, which has no place in the data.
  const piped = new Map([...roots].filter(([name]) => name !== '@'));
  return Object.entries(spec).flatMap(([key, part]) => {
    if (key !== '$pipe') return CONSTANT_KEYS.includes(key) ? [] : queriesOf(part, inner);
    return (part as unknown[]).flatMap((step, index) => queriesOf(step, index ? piped : roots));
  });
}

/** Where the queries of `spec`, a valid one, match. A query whose filter needs a variable is passed over. */
export function matchesOf(data: unknown, spec: unknown): Keys[] {
  const matches: Keys[] = [];
  for (const path of new Set(queriesOf(spec, new Map([['$', '$']])).filter(isQuery))) {
    try {
      matches.push(
        ...nodes(data, path, { functions, limit: MOST_HIGHLIGHTS - matches.length }).map(({ keys }) => keys),
      );
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
    }
  }
  return matches;
}
