import { quote } from '../data/path-text';
import { eat, take } from '../syntax/scanner';
import { readPipeline } from './expression';
import { applyTo, hasMember, membership, nativeName } from './functions';
import { readString } from './literals';
import { accept, advise, giveUp, nextOffset, note, noteMinor, type Reader, readList } from './reader';
import { isAtPlainStep, selectFromResult } from './results';
import {
  asTest,
  call,
  compare,
  CURRENT,
  eachSpec,
  extend,
  filtered,
  nameStep,
  negate,
  stringTerm,
  term,
  type Term,
} from './terms';

/** A name as people write it after a dot: with `-` or `/` before a letter, and with kubectl's `\.`. */
const LOOSE_NAME = /[@$#]?(?:[\p{L}\p{M}\p{N}_]|\\\.|[-/:](?=\p{L}))+/uy;
const NUMBERED = /(?:-\d[\p{L}\p{N}_]*)+(?!\.\d)/uy;
const MORE_WORDS = /(?: (?!(?:and|or|is|n?in|not|contains|size|empty|eq|ne|[lg][te]) )[\p{L}\p{N}_]+)+(?=$|[.[])/iuy;
const INDEX_OR_SLICE = /(?:-?\d+|(?:-?\d+)?\s*:\s*(?:-?\d+)?(?:\s*:\s*(?:-?\d+)?)?|\*)(?=\s*[,\]])/y;
const FROM_THE_END = /\(?\s*(?:@\.length|#)\s*-\s*\d+\s*\)?(?=\s*[,\]])|last\(\)/y;
const UNQUOTED_NAME = /[\p{L}_][\p{L}\p{N}_ -]*(?=[,\]])/uy;
const COMPARED_POSITION = /\s*(?:[!=]==?\s*-1|>\s*-1|>=\s*0|<\s*0)(?![\d.])/y;
const TYPE_SELECTOR = /@(?:string|number|boolean|null|array|object)\(\)/y;
const KEY_RULE = "key(@) gives a node's name, in a filter or a $map";

/** Reads the name that comes next, if one does, and gives the step to it. */
export function readName(reader: Reader, parent: Term): string | undefined {
  const { offset } = reader;
  let name = take(reader, /-\d+/y) || take(reader, LOOSE_NAME);
  if (!name) return undefined;
  if (/^-?\d+$/.test(name)) {
    note(reader, 'an index goes in brackets', offset);
    return reader.prefersNames ? `[${quote(name)}]` : `[${name}]`;
  }
  // `@.price-1` is likely a sum, and `$.item-1` a name.
  if (reader.prefersNames || parent.text[0] !== '@') name += take(reader, NUMBERED);
  if (parent.text[0] === '$' && reader.text[offset - 1] === '.') name += take(reader, MORE_WORDS);
  if (/[\\ ]/.test(name)) note(reader, 'a name with a dot or a blank goes in brackets', offset);
  return nameStep(name.replaceAll('\\', ''));
}

function readSelector(reader: Reader): string {
  const offset = nextOffset(reader);
  const plain = accept(reader, INDEX_OR_SLICE) || readString(reader)?.text;
  if (plain) return plain;
  if (eat(reader, '?')) return `?${asTest(readPipeline(reader, CURRENT)).text}`;
  const fromEnd = take(reader, FROM_THE_END);
  if (fromEnd) {
    const index = `-${/\d+/.exec(fromEnd) ?? 1}`;
    note(reader, `an index counts from the end if it is negative, as in [${index}]`, offset);
    return index;
  }
  const name = take(reader, UNQUOTED_NAME);
  if (name) {
    note(reader, 'a name in brackets takes quotes', offset);
    return quote(name.trim());
  }
  const { habits } = reader;
  const earlier = habits.length;
  const test = readPipeline(reader, CURRENT);
  if (test.kind === 'query' || test.kind === 'value') {
    advise(reader, 'a name or an index cannot be computed; compare it in a filter, as in [?key(@) == $name]', offset);
  }
  habits.splice(earlier, 0, { rule: "a filter starts with '?'", offset });
  return `?${test.text}`;
}

/** Reads the rest of a bracket that has been opened, after `dots`. */
function readBracket(reader: Reader, parent: Term, dots: string): Term {
  const offset = reader.offset - 1;
  const selectors = readList(reader, /\]/y, () => readSelector(reader));
  if (!selectors.length) noteMinor(reader, 'all children are [*]', offset);
  const isSingle = selectors.length === 1 && /^(['"]|-?\d+$)/.test(selectors[0]);
  return extend(parent, `${dots}[${selectors.join(',') || '*'}]`, !isSingle || !!dots);
}

/** Reads the arguments of the method `name`, whose `(` has been read. */
function readMethod(reader: Reader, subject: Term, name: string, current: Term, offset: number): Term {
  // JavaScript's `match` looks for a part.
  const native = name === 'match' ? 'search' : name === 'indexOf' ? 'contains' : nativeName(name);
  if (name === 'hasOwnProperty') note(reader, 'a bare query tests that a member exists', offset);
  else if (native) note(reader, `there are no methods, but there is ${native}(...)`, offset);
  else
    advise(reader, `there are no methods such as .${name}(); select with a filter, [?...], or call a function`, offset);
  const values = readList(reader, /\)/y, () => readPipeline(reader, current));
  if (!native) return hasMember(subject, values[0]);
  if (name !== 'indexOf') return applyTo(reader, subject, native, values);
  const comparison = take(reader, COMPARED_POSITION).trim() || giveUp();
  const test = membership(values[0] ?? giveUp(), subject);
  return /^[=<]/.test(comparison) ? negate(test) : test;
}

/** Reads what follows one dot or two. */
function readDotted(reader: Reader, parent: Term, dots: string, current: Term): Term {
  const { offset } = reader;
  const descent = dots === '..' ? dots : '';
  if (eat(reader, '**.')) {
    note(reader, "'**' is written ..", offset);
    return readDotted(reader, parent, '..', current);
  }
  if (eat(reader, '*')) return extend(parent, `${dots}*`, true);
  if (eat(reader, '{')) advise(reader, 'only a spec builds an object', offset);
  if (eat(reader, '[')) {
    if (!descent) note(reader, 'no dot comes before a bracket', offset - 1);
    return readBracket(reader, parent, descent);
  }
  const method = take(reader, /\w+\(/y).slice(0, -1);
  if (method) return readMethod(reader, parent, method, current, offset);
  const quoted = readString(reader);
  if (quoted) note(reader, 'a quoted name goes in brackets', offset);
  const step = quoted ? `[${singleQuoted(quoted.text)}]` : (readName(reader, parent) ?? giveUp());
  return extend(parent, descent + (descent ? step.replace(/^\./, '') : step), !!descent);
}

function singleQuoted(string: string): string {
  return /['\\]/.test(string) ? string : `'${string.slice(1, -1)}'`;
}

/** jsonpath-plus's `~`, which gives the names of the matches. */
function namesOf(query: Term): Term {
  const { parent, step } = query;
  const isOneObject = parent && !parent.many && step === '.*';
  return isOneObject ? call('keys', parent) : eachSpec(query, call('key', CURRENT));
}

/** jsonpath-plus's `^`, which gives the parents of the matches. */
function parentsOf(reader: Reader, query: Term, offset: number): Term {
  const rule = `there is no '^': each result of nodes(data, ${JSON.stringify(query.text)}) has a parent, and a filter can select one`;
  const { parent, step = '' } = query;
  const found = parent && /^\.\w/.test(step) && filtered(parent, term('test', `@${step}`));
  if (!found) advise(reader, rule, offset);
  note(reader, rule, offset);
  return found;
}

/** Reads the step, method or suffix that comes next after `subject`, if one does. */
function readStep(reader: Reader, subject: Term, current: Term): Term | undefined {
  const { offset } = reader;
  if (subject.called && isAtPlainStep(reader)) {
    let steps = CURRENT;
    while (isAtPlainStep(reader)) steps = readStep(reader, steps, current) ?? giveUp();
    return selectFromResult(reader, subject, steps, offset);
  }
  if (take(reader, /[?!](?=[.[])|\?(?!\?)(?=\s*(?:$|[|,)\]}=!<>/]))/y)) {
    note(reader, `what is missing is no error, so no '${reader.text[offset]}' is needed`, offset);
    return subject;
  }
  if (accept(reader, /\[/y)) return readBracket(reader, subject, '');
  const dots = accept(reader, /\.\.?/y);
  if (dots) return readDotted(reader, subject, dots, current);
  if (eat(reader, '^')) return parentsOf(reader, subject, offset);
  if (eat(reader, '~')) {
    note(reader, `there is no '~': ${KEY_RULE}`, offset);
    return namesOf(subject);
  }
  const type = take(reader, TYPE_SELECTOR).slice(1, -2);
  if (!type) return undefined;
  const test = compare(call('type', CURRENT), '==', stringTerm(type));
  note(reader, `a filter tests a type, as in [?${test.text}]`, offset);
  return filtered(subject, test) ?? giveUp();
}

/** Reads all the steps after `start`. */
export function readSteps(reader: Reader, start: Term, current: Term): Term {
  let subject = start;
  for (let next; (next = readStep(reader, subject, current));) subject = next;
  return subject;
}

/** Reads jsonpath-plus's `@property` and its like, or XPath's `@name`, whose `@` has been read. */
export function readAttribute(reader: Reader, name: string, offset: number): Term {
  if (/^(parent|parentProperty|path)$/.test(name)) {
    advise(
      reader,
      `there is no @${name}: each result of nodes() has a parent and a path, and a filter can start at $`,
      offset,
    );
  }
  const rewrite = name === 'property' ? 'key(@)' : name === 'root' ? '$' : `@.${name}`;
  note(reader, `@${name} is written ${rewrite}`, offset);
  return term(name === 'property' ? 'value' : 'query', rewrite);
}
