import { contentOf, type Pattern, patternOf } from './literals';
import { giveUp, type Reader } from './reader';
import { call, compare, CURRENT, eachSpec, extend, join, nameStep, negate, term, type Term } from './terms';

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
const OF_LISTS = /^(first|last|sum|avg|min|max|join|unique|sort|count)$/;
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
