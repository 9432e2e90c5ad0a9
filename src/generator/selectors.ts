import { hasMembers } from '../data/children';
import type { Key } from '../data/keys';
import { type Slice, sliceRange } from '../data/slice';
import type { Expression, Selector } from '../syntax/tree';
import { define, invoke, literal } from './program';
import { hasMember, hasOwn, isObject, readChild, readElement } from './reads';
import { asParent, COUNT_STEP, enter, INLINE_LIMIT, spendStep, type Writer } from './writer';

// The twin of `query/selectors`.

/**
 * The piece that runs `next` on each child of `value` that `selector` selects.
 * Below `..`, `value` is known to be no leaf.
 */
export function writeSelector(writer: Writer, selector: Selector, next: string, isBelowDescent: boolean): string {
  switch (selector.type) {
    case 'name':
      return writeKey(writer, selector.name, next, isBelowDescent ? readIrregular(selector.name) : undefined);
    case 'index':
      return writeKey(writer, selector.index, next);
    case 'slice':
      return writeSlice(writer, selector, next);
    case 'wildcard':
      return writeChildren(writer, undefined, next, isBelowDescent);
    case 'filter':
      return writeFilter(writer, selector.expression, next, isBelowDescent);
  }
}

/** `..` meets too many shapes for V8 to fold the checks of `readChild`. Vue and MobX track the `in`. */
function readIrregular(name: string): string {
  return `${literal(name)} in parent && ${hasMember('parent', name)} ? parent[${literal(name)}] : undefined`;
}

/** A name or an index. `read` is a faster way to its value in `parent`, where the caller knows one. */
export function writeKey(writer: Writer, key: Key, next: string, read?: string): string {
  const position = typeof key === 'number' && key < 0 ? `parent.length + ${literal(key)}` : literal(key);
  const child = read ?? readChild(writer.program, 'parent', key);
  return asParent(writer, `${COUNT_STEP}; ${enter(writer, child, position, next)}`);
}

function writeSlice(writer: Writer, { start, end, step = 1 }: Slice, next: string): string {
  const { program } = writer;
  const range = invoke(program, sliceRange, JSON.stringify({ start, end, step }), 'parent.length');
  const loop = `const range = ${range};
for (let key = range[0], count = range[1]; count > 0; count--, key += ${literal(step)}) {
${spendStep(writer)} ${enter(writer, readElement(program, 'parent', 'key'), 'key', next)} }`;
  return asParent(writer, `if (Array.isArray(parent)) { ${loop} }`);
}

/** The loop over the elements of `parent`. `each` makes its body from the source of the child at `key`. */
export function forElements(writer: Writer, each: (read: string) => string): string {
  return `for (let key = 0; key < parent.length; key++) {
${spendStep(writer)} ${each(readElement(writer.program, 'parent', 'key'))} }`;
}

/** The same for its members. */
export function forMembers(writer: Writer, each: (read: string) => string): string {
  return `for (const key in parent) {
if (!${hasOwn('parent', 'key')}) continue;
${spendStep(writer)} ${each('parent[key]')} }`;
}

function writeChildren(writer: Writer, test: string | undefined, next: string, isNoLeaf: boolean): string {
  const each = (read: string): string => enter(writer, read, 'key', next, test);
  const guard = isNoLeaf ? '' : `if (${isObject('parent')} && ${invoke(writer.program, hasMembers, 'parent')})`;
  const loops = `if (Array.isArray(parent)) ${forElements(writer, each)}\nelse ${guard} ${forMembers(writer, each)}`;
  return asParent(writer, writer.goal === 'column' ? `const rows = parent;\n${loops}` : loops);
}

function writeFilter(writer: Writer, expression: Expression, next: string, isNoLeaf: boolean): string {
  const { program, writeTest } = writer;
  const outer = program.temporaries.length;
  const test = writeTest(expression);
  const own = program.temporaries.splice(outer);
  const declaration = own.length ? `let ${own.join(', ')};\n` : '';
  if (test.length <= INLINE_LIMIT) return `{ ${declaration}${writeChildren(writer, test, next, isNoLeaf)} }`;
  const name = define(program, 'function', 'value, run, key', () => `${declaration}return ${test};`);
  return writeChildren(writer, `${name}(value, run, key)`, next, isNoLeaf);
}
