import { take } from '../syntax/scanner';
import { readPipeline, readStage } from './expression';
import { applyTo, hasMember, nativeName } from './functions';
import { accept, advise, giveUp, nested, NoRewrite, note, type Reader, readList } from './reader';
import { asTest, CURRENT, eachSpec, extend, filtered, givesNodes, negate, type Term } from './terms';

/** What jq calls with nothing before it. After a pipe, any function's name will do. */
const LEADING_FILTER = /(?:length|keys|keys_unsorted)(?=\s*(?:$|[|)\]=!<>]|\[\]))|(?:select|map|has)(?=\()/y;
const PIPED_FILTER = /[a-z_]+(?![\w.]|\[[^\]])/y;

export const PIPE_RULE =
  'there are no pipes: steps join, as in $.a[?@.b].c, and a function takes its input, as in length($.a)';

function readSelect(reader: Reader, input: Term, offset: number): Term {
  note(reader, 'select() is written as a filter, [?...]', offset);
  const [test] = readList(reader, /\)/y, () => readPipeline(reader, CURRENT));
  const { text } = asTest(test ?? giveUp());
  const rule = `a filter tests children, as in $[?${text}]; the command tests documents with --where '${text}'`;
  return filtered(input, test) ?? advise(reader, rule, offset);
}

function readMap(reader: Reader, input: Term, offset: number): Term {
  note(reader, 'map() is written as steps after [*]', offset);
  const mapped = readPipedTo(reader, { ...extend(input, '[*]', true), collected: false }, readPipeline);
  return accept(reader, /\)/y) ? { ...mapped, collected: true } : giveUp();
}

/** Reads one of jq's functions, which take `input` without naming it, if one comes next. */
export function readFilter(reader: Reader, input: Term): Term | undefined {
  const { offset, text } = reader;
  const isPiped = /(?<!\|)\|\s*\(*$|\b(map|select)\($/.test(text.slice(0, offset));
  const name = take(reader, isPiped ? PIPED_FILTER : LEADING_FILTER);
  if (!name) return undefined;
  const hasArguments = !!take(reader, /\(/y);
  if (name === 'select' && hasArguments) return readSelect(reader, input, offset);
  if (name === 'map' && hasArguments) return readMap(reader, input, offset);
  if (name === 'not') return negate(input);
  const readValues = (): Term[] => (hasArguments ? readList(reader, /\)/y, () => readStage(reader, input)) : []);
  if (name === 'has') {
    note(reader, 'a bare query tests that a member exists', offset);
    return hasMember(input, readValues()[0]);
  }
  // jq's `add` sums a list, and its `match` looks for a part.
  const native = name === 'add' ? 'sum' : name === 'match' ? 'search' : nativeName(name);
  if (!native) advise(reader, `${PIPE_RULE}; and there is no ${name}()`, offset);
  note(reader, `a function takes its input as an argument, as in ${native}(...)`, offset);
  if (!input.many && !hasArguments && input.kind === 'query' && /^(first|last)$/.test(name)) {
    return extend(input, name === 'first' ? '[0]' : '[-1]');
  }
  // JMESPath names the input, as `@`.
  const values = readValues().filter((value) => value.text !== '@');
  // Where a function gives nodes, they are separate already.
  if (givesNodes(native)) take(reader, /\[\]/y);
  return applyTo(reader, { ...input, collected: true }, native, values);
}

/** Reads with `read` what `input` is piped to. Where it has several values, only steps and filters can join on. */
export function readPipedTo(reader: Reader, input: Term, read: typeof readStage): Term {
  const { offset, habits, nesting } = reader;
  const earlier = [...habits];
  // After `[...]` jq's steps apply to the array, which no query can name.
  if (input.collected && accept(reader, /\.?\[|\./y)) giveUp();
  // Only jq hands a function the values one by one.
  const isWhole = input.collected || (!input.fromJq && /^\s*[a-z]/.test(reader.text.slice(offset)));
  if (!input.many || isWhole) return nested(reader, () => read(reader, input));
  try {
    const joined = nested(reader, () => read(reader, input));
    if (joined.kind === 'query') return joined;
  } catch (error) {
    if (!(error instanceof NoRewrite) || error.message) throw error;
  }
  Object.assign(reader, { offset, nesting });
  habits.splice(0, Infinity, ...earlier);
  return eachSpec(
    input,
    nested(reader, () => read(reader, CURRENT)),
  );
}
