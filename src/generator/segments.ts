import { MAX_FRAMES } from '../data/descent';
import type { Expression, Segment, Selector } from '../syntax/tree';
import { bind, define, literal, type Program } from './program';
import { hasOwn, isObject, readChild, readOwn } from './reads';

// Code is built from the last segment to the first. Each piece is statements that act on `value`, and on its
// location `at` where locations are wanted; a selector declares these anew in a block around the piece after it.
// `break walk` stops the walk.

/** What the code does with a match: keep its value among others or alone, count it, answer that there is one, or hand on its location. */
export type Goal = 'values' | 'only' | 'count' | 'exists' | 'locations';

export interface Writer {
  readonly program: Program;
  readonly goal: Goal;
  readonly writeTest: (expression: Expression) => string;
}

const ON_MATCH: Readonly<Record<Goal, string>> = {
  values: 'if (run.results.push(value) >= run.wanted) break walk;',
  // An array that is pushed to starts with room for 17 elements.
  only: 'run.results = [value];',
  count: 'run.counted++;',
  exists: 'break walk;',
  locations: 'if (meet(at)) yield at;',
};

/** The longest piece to repeat in each place that needs it. A longer one becomes a function, so size stays linear. */
const INLINE_LIMIT = 4000;

function spend(steps = 1): string {
  return `if ((run.steps += ${steps}) > run.maxSteps) outOfSteps(run);`;
}

/** The statements for `segments`. */
export function writeSegments(writer: Writer, segments: readonly Segment[]): string {
  let code = ON_MATCH[writer.goal];
  for (let index = segments.length - 1; index >= 0; index--) {
    const { type, selectors } = segments[index];
    const next = code.length * selectors.length > INLINE_LIMIT ? call(writer, defineStep(writer, code)) : code;
    const descendant = type === 'descendant';
    code = selectors.map((selector) => writeSelector(writer, selector, next, descendant)).join('\n');
    if (selectors.length > 1) code = `${spend(selectors.length)}\n${code}`;
    if (descendant) code = writeDescent(writer, code, selectors);
  }
  return code;
}

/** Makes a function of `code`, and returns its name. */
export function defineStep({ program, goal }: Writer, code: string): string {
  return goal === 'locations'
    ? define(program, 'function*', 'at, run, meet', () => `const { value } = at;\n${code}`)
    : define(program, 'function', 'value, run', () => `walk: { ${code}\nreturn false; }\nreturn true;`);
}

function call({ goal }: Writer, name: string): string {
  return goal === 'locations' ? `yield* ${name}(at, run, meet);` : `if (${name}(value, run)) break walk;`;
}

/** Runs `next` on the child that `read` gives from `parent`, if there is one and it passes `test`. */
function enter({ goal }: Writer, read: string, key: string, next: string, test = 'true'): string {
  const locate = goal === 'locations' ? `const at = childLocation(above, ${key}, value);` : '';
  const keyed = test === 'true' ? '' : `, key = ${key}`;
  return `{ const value = ${read}${keyed}; if (value !== undefined && ${test}) { ${locate}\n${next} } }`;
}

/** Loops over the children of `parent` as `isArray` says, with `each` making the body from the source of a child and of its key. */
function forChildren(each: (read: string, key: string) => string, isRecord: string, steps = 1): string {
  return `if (isArray) {
for (let index = 0; index < parent.length; index++) { ${spend(steps)} ${each('elementAt(parent, index)', 'index')} }
} else if (${isRecord}) {
for (const name in parent) {
if (!Object.prototype.hasOwnProperty.call(parent, name)) continue;
${spend(steps)} ${each('parent[name]', 'name')} }
}`;
}

function writeSelector(writer: Writer, selector: Selector, next: string, descendant: boolean): string {
  const above = writer.goal === 'locations' ? ', above = at' : '';
  return `{ const parent = value${above};\n${writeSelection(writer, selector, next, descendant)} }`;
}

function writeSelection(writer: Writer, selector: Selector, next: string, descendant: boolean): string {
  switch (selector.type) {
    case 'name': {
      // Below `..` the parent is no leaf, and has too many shapes for V8 to fold the checks of `readChild`.
      const read = (descendant ? readOwn : readChild)('parent', selector.name);
      return `${spend()} ${enter(writer, read, literal(selector.name), next)}`;
    }
    case 'index': {
      const key = (selector.index < 0 ? 'parent.length + ' : '') + literal(selector.index);
      return `${spend()} ${enter(writer, readChild('parent', selector.index), key, next)}`;
    }
    case 'slice':
      return `if (Array.isArray(parent)) {
const range = sliceRange(${bind(writer.program, selector)}, parent.length);
for (let index = range[0], count = range[1]; count > 0; count--, index += ${literal(selector.step ?? 1)}) {
${spend()} ${enter(writer, 'elementAt(parent, index)', 'index', next)} } }`;
    case 'wildcard':
    case 'filter': {
      const { program } = writer;
      const outerReads = program.reads;
      const test = selector.type === 'filter' ? writeFilter(writer, selector.expression) : undefined;
      const steps = 1 + program.reads - outerReads;
      program.reads = outerReads;
      const isRecord = descendant ? 'true' : `${isObject('parent')} && hasMembers(parent)`;
      const loop = forChildren((read, key) => enter(writer, read, key, next, test), isRecord, steps);
      return `const isArray = Array.isArray(parent);\n${loop}`;
    }
  }
}

function writeFilter({ program, writeTest }: Writer, expression: Expression): string {
  const test = writeTest(expression);
  if (test.length <= INLINE_LIMIT) return test;
  return `${define(program, 'function', 'value, run, key', () => `return ${test};`)}(value, run, key)`;
}

/** The engine's `selectDescendants`, with `visit` in a place of its own so that V8 can inline it. */
function writeDescent(writer: Writer, visit: string, [only, other]: readonly Selector[]): string {
  if (writer.goal === 'locations') {
    return `{ const above = at; for (const at of descendants(above, run)) { const { value } = at;\n${visit} } }`;
  }
  const step = defineStep(writer, visit);
  const worthVisit = only.type === 'name' && !other ? hasOwn('parent', only.name) : 'true';
  const descend = define(writer.program, 'function', 'parent, run, frames, depth', (self) => {
    const enterChild = (read: string): string =>
      `found = ${read}; if (${isObject('found')} && ${self}(found, run, frames, depth + 1)) return true;`;
    return `const isArray = Array.isArray(parent);
if (!isArray && !hasMembers(parent)) return false;
if ((run.frames = frames + depth) >= ${MAX_FRAMES}) return descendDeep(parent, ${step}, run, depth);
if (depth > run.maxDepth) tooDeep(run);
if (${worthVisit} && ${step}(parent, run)) return true;
${forChildren(enterChild, 'true')}
return false;`;
  });
  return `if (${isObject('value')}) {
const { frames } = run, stopped = ${descend}(value, run, frames, 0);
run.frames = frames;
if (stopped) break walk; }`;
}
