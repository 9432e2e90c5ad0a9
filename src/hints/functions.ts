import { contentOf, type Pattern, patternOf } from './literals';
import { giveUp, note, type Reader } from './reader';
import {
  call,
  compare,
  CURRENT,
  eachSpec,
  extend,
  filtered,
  join,
  nameStep,
  negate,
  pipeSpec,
  stringTerm,
  term,
  type Term,
} from './terms';

/** Each function, and what other dialects call it, in lower case and without underscores. */
const ALIASES: Readonly<Record<string, string>> = {
  length: 'size len',
  keys: 'keysunsorted keyset',
  avg: 'average mean',
  unique: 'distinct',
  contains: 'includes',
  starts_with: 'startswith',
  ends_with: 'endswith',
  lower: 'tolowercase tolower lowercase asciidowncase',
  upper: 'touppercase toupper uppercase asciiupcase',
  number: 'tonumber parsefloat',
  string: 'tostring',
  replace: 'replaceall',
  search: 'test regex',
  match: 'matches',
  time: 'gettime',
  coalesce: 'notnull',
};

/** The functions that take all the matches of a query at once. */
const OF_LISTS = /^(first|last|sum|avg|min|max|join|unique|sort|list|count|value)$/;
/** The other functions that are called alike elsewhere. */
const OF_VALUES = /^(trim|split|substring|concat|round|type)$/;

/** What this dialect calls the function `name` of another, if it has it. */
export function nativeName(name: string): string | undefined {
  const plain = name.toLowerCase().replaceAll('_', '');
  if (OF_LISTS.test(plain) || OF_VALUES.test(plain)) return plain;
  return Object.keys(ALIASES).find((native) => native === plain || ALIASES[native].split(' ').includes(plain));
}

/** The test that `item` is in `collection`. There are no list literals, so one becomes a row of comparisons. */
export function membership(item: Term, collection: Term): Term {
  if (collection.kind !== 'list') return { ...call('contains', collection, item), kind: 'test' };
  return join('or', collection.parts?.map((part) => compare(item, '==', part)) ?? []);
}

/** The test of `subject` by `name`, which is `search` or `match`, against a pattern in any spelling. */
export function patternTest(reader: Reader, name: string, subject: Term, given: Term | Pattern, flags?: Term): Term {
  if (given.kind !== 'string') return call(name, subject, given);
  const pattern = 'ignoresCase' in given ? given : patternOf(reader, contentOf(given), flags?.text ?? '');
  return call(name, pattern.ignoresCase ? call('lower', subject) : subject, pattern);
}

/** The call of the function `name` on `subject`, for a method or a stage of a pipe. */
export function applyTo(reader: Reader, subject: Term, name: string, values: readonly Term[]): Term {
  if (subject.many && !OF_LISTS.test(name)) {
    // What ends in a name is a row of things to measure; anything else is a row of things to count.
    if (name === 'length' && (subject.collected || /^\[\?|\*/.test(subject.step ?? ''))) return call('count', subject);
    return subject.collected ? giveUp() : eachSpec(subject, applyTo(reader, CURRENT, name, values));
  }
  const [first, second] = values;
  if (name === 'count' && !subject.many) return call('length', subject);
  if (name === 'contains' && first) return membership(first, subject);
  if (name !== 'search' && name !== 'match') return call(name, subject, ...values);
  if (!first) giveUp();
  return 'ignoresCase' in subject
    ? patternTest(reader, name, first, subject)
    : patternTest(reader, name, subject, first, second);
}

/** The call of `name` on `values`, of which those that are several have been made one where it takes only one. */
export function callWithSingles(reader: Reader, name: string, values: readonly Term[], offset: number): Term {
  const several = values.find(({ many }) => many);
  if (!several || OF_LISTS.test(name) || !nativeName(name)) return call(name, ...values);
  note(reader, `${name}() takes one value, and ${several.text} can give several`, offset);
  if (name === 'length') return call('count', ...values);
  const [subject, ...rest] = values;
  if (name === 'concat' && !rest.length) return call('join', subject, stringTerm(''));
  if (name === 'contains' && subject === several && subject.called) return amongResults(subject, rest[0] ?? giveUp());
  const isTest = /^(contains|starts_with|ends_with|match|search)$/.test(name);
  // `contains($.a[*].b, x)` asks whether x is among them.
  const test = (one: Term): Term =>
    name === 'contains' ? compare(one, '==', rest[0] ?? giveUp()) : call(name, one, ...rest);
  if (isTest && subject === several) return someMatch(subject, rest, test);
  return call(name, ...values.map((value) => (value.many ? call('first', value) : value)));
}

/** The test that `item` is among the nodes of the call `results`. */
function amongResults(results: Term, item: Term): Term {
  const { name, values } = results.called!;
  if (name === 'keys' && item.kind === 'string') return hasMember(values[0] ?? giveUp(), item);
  // In the next step of a pipe, `@` is those nodes.
  if (item.kind !== 'string' && item.text.includes('@')) giveUp();
  return pipeSpec(results, call('contains', CURRENT, item));
}

/** The test that some match of `query` passes `test`, which also reads `others`. */
export function someMatch(query: Term, others: readonly Term[], test: (match: Term) => Term): Term {
  // Within the filter that this makes, `@` is the match.
  if (others.some(({ text }) => text[0] !== "'" && text[0] !== '"' && text.includes('@'))) giveUp();
  let steps = '';
  let stem = query;
  for (; stem.parent?.many && /^(\.[^.*]|\[(['"]|-?\d+\]))/.test(stem.step ?? ''); stem = stem.parent)
    steps = stem.step + steps;
  return term('test', (filtered(stem, test(term('query', `@${steps}`))) ?? giveUp()).text);
}

/** The test that `subject` has the member that the string `name` spells. */
export function hasMember(subject: Term, name: Term | undefined): Term {
  if (name?.kind !== 'string') giveUp();
  return term('test', extend(subject, nameStep(contentOf(name))).text);
}

/** Jayway's `anyof`, `noneof` and `subsetof`. */
export function compareSets(operator: string, left: Term, right: Term): Term {
  // Within the filter that this makes, `@` is an element of the left side.
  if (right.text[0] === '@') giveUp();
  const isListed = membership(CURRENT, right);
  const found = term('test', extend(left, `[?${(operator === 'subsetof' ? negate(isListed) : isListed).text}]`).text);
  return operator === 'anyof' ? found : negate(found);
}
