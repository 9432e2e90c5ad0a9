import { hasMembers } from '../data/children';
import { descendants, descendDeep, MAX_FRAMES } from '../data/descent';
import { tooDeep } from '../limits/budget';
import { define, invoke, literal } from './program';
import { hasMember, isObject } from './reads';
import { forElements, forMembers, writeKey } from './selectors';
import { defineStep, type Writer } from './writer';

/** A descent that looks for one name, and the piece that follows that name. */
export interface Search {
  readonly name: string;
  readonly next: string;
}

/** The twin of `createDescent`: the piece that runs `visit` on each array and object at and below `value`. */
export function writeDescent(writer: Writer, visit: string, search: Search | undefined): string {
  if (writer.goal === 'locations') {
    const walk = invoke(writer.program, descendants, 'above', 'run');
    const each = search ? writeSearch(writer, search) : visit;
    return `{ const above = at; for (const at of ${walk}) { const { value } = at;\n${each} } }`;
  }
  return `if (${isObject('value')}) {
const { frames } = run, stopped = ${defineDescend(writer, visit, search)}(value, run, frames, 0);
run.frames = frames;
if (stopped) break walk; }`;
}

/** The piece that reads the name from an object that has it. The keys of any other are listed, which tracks it. */
function writeSearch(writer: Writer, { name, next }: Search): string {
  const read = `parent[${literal(name)}]`;
  return `if (${hasMember('value', name)}) ${writeKey(writer, name, next, read)}`;
}

function defineDescend(writer: Writer, visit: string, search: Search | undefined): string {
  const { program } = writer;
  const step = defineStep(writer, visit);
  const visitAny = `if (${step}(parent, run)) break walk;`;
  return define(program, 'function', 'value, run, frames, depth', (self) => {
    const descendInto = (read: string): string =>
      `found = ${read}; if (${isObject('found')} && ${self}(found, run, frames, depth + 1)) break walk;`;
    return `const parent = value, isArray = Array.isArray(parent);
if (!isArray && !${invoke(program, hasMembers, 'parent')}) return false;
if ((run.frames = frames + depth) >= ${MAX_FRAMES}) return ${invoke(program, descendDeep, 'parent', step, 'run', 'depth')};
if (depth > run.maxDepth) ${invoke(program, tooDeep, 'run')};
walk: { ${search ? writeSearch(writer, search) : visitAny}
if (isArray) ${forElements(writer, descendInto)}
else ${forMembers(writer, descendInto)}
return false; }
return true;`;
  });
}
