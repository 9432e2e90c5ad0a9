import { type Budget, spend, spendShare } from '../../../limits/budget';
import { PASSED_STATES_PER_STEP, SCANNED_CHARACTERS_PER_STEP } from '../../../limits/costs';
import { unitsOf } from '../../../data/text';
import { buildAutomaton, type State } from './automaton';

/** All the states that the automaton can be in after some text: one state of a DFA that is built as it is needed. */
interface Position {
  /** The states that wait for a character or for the end. */
  readonly states: State[];
  /** Where its moves start in the matcher's table. */
  readonly row: number;
  /** The position after each code point that has been met here. */
  readonly next: Map<number, Position>;
  /** The answer, where the rest of the text cannot change it. */
  readonly verdict: boolean | undefined;
  /** The answer if the text ends here. */
  final: boolean | undefined;
}

interface Matcher {
  readonly search: boolean;
  readonly start: State | undefined;
  /** The positions by row; the first is the start of the text, to which no move leads. */
  positions: Position[];
  readonly byStates: Map<string, Position>;
  /** The row after each ASCII character in each row: 0 where that is not known yet, or has a verdict. */
  table: Int32Array;
}

/** A row has a move for each ASCII character. */
const ROW = 128;
const FIRST_ROWS = 4;

/** Roughly the words of memory that all matchers together may hold. */
const CAPACITY = 2e6;
const WORDS_PER_STATE = 8;
const WORDS_PER_MOVE = 8;
/** A position's row, and the room that the table has grown by for it. */
const WORDS_PER_POSITION = 256;
/** A state in a position's list, and its share of the position's key. */
const WORDS_PER_LISTED_STATE = 2;

const matchers = [new Map<string, Matcher>(), new Map<string, Matcher>()];
// A filter mostly asks for the same matcher again, and with the very same string, which compares at once.
let latest: Matcher | undefined;
let latestPattern = '';
let held = 0;
let visit = 0;

/**
 * Whether `pattern`, an I-Regexp, matches all of `text`, or some part of it if `search` is set. The time is linear in
 * the text, as each character moves all possible states on at once. Anything but a string and a valid pattern is false.
 */
export function matches(text: unknown, pattern: unknown, search: boolean, budget: Budget): boolean {
  if (typeof text !== 'string' || typeof pattern !== 'string') return false;
  if (latest?.search !== search || latestPattern !== pattern) {
    latest = matchers[+search].get(pattern) ?? createMatcher(pattern, search, budget);
  }
  latestPattern = pattern;
  const matcher = latest;
  if (!matcher.start) return false;
  if (!matcher.positions.length) addPosition(matcher, follow([matcher.start], true, false, budget));
  let position = matcher.positions[0];
  const { length } = text;
  let index = 0;
  while (position.verdict === undefined) {
    const { table } = matcher;
    let { row } = position;
    for (; index < length; index++) {
      const code = text.charCodeAt(index);
      const next = code < ROW ? table[row + code] : 0;
      if (!next) break;
      row = next;
    }
    position = matcher.positions[row / ROW];
    if (index === length) break;
    const code = text.codePointAt(index)!;
    index += unitsOf(code);
    position = position.next.get(code) ?? advance(matcher, position, code, budget);
  }
  spendShare(budget, index, SCANNED_CHARACTERS_PER_STEP);
  return position.verdict ?? (position.final ??= follow([...position.states], !text, true, budget).some(accepts));
}

function accepts(state: State): boolean {
  return !state.next.length;
}

/** Accounts for `words` more of memory. Once there is too much, it forgets all matchers and returns true. */
function hold(words: number): boolean {
  if ((held += words) < CAPACITY) return false;
  held = words;
  latest = undefined;
  for (const cache of matchers) cache.clear();
  return true;
}

function createMatcher(pattern: string, search: boolean, budget: Budget): Matcher {
  const { start, size = 0 } = buildAutomaton(pattern, search) ?? {};
  const matcher: Matcher = {
    search,
    start,
    positions: [],
    byStates: new Map(),
    table: new Int32Array(FIRST_ROWS * ROW),
  };
  spend(budget, size + pattern.length);
  hold((size + pattern.length) * WORDS_PER_STATE + FIRST_ROWS * ROW);
  matchers[+search].set(pattern, matcher);
  return matcher;
}

function addPosition(matcher: Matcher, states: State[]): Position {
  const { positions, table } = matcher;
  const row = positions.length * ROW;
  if (row === table.length) (matcher.table = new Int32Array(row * 2)).set(table);
  const verdict = states.length ? (matcher.search && states.some(accepts)) || undefined : false;
  const position = { states, row, next: new Map(), verdict, final: undefined };
  positions.push(position);
  return position;
}

/** The states that `pending` lead to without consuming a character. */
function follow(pending: State[], atStart: boolean, atEnd: boolean, budget: Budget): State[] {
  const states: State[] = [];
  let work = 0;
  visit++;
  for (let state; (state = pending.pop()); work++) {
    if (state.visit === visit) continue;
    state.visit = visit;
    if (state.test || accepts(state) || (state.anchor === '$' && !atEnd)) states.push(state);
    else if (state.anchor !== '^' || atStart) for (const next of state.next) pending.push(next);
  }
  spendShare(budget, work, PASSED_STATES_PER_STEP);
  return states;
}

function advance(matcher: Matcher, position: Position, code: number, budget: Budget): Position {
  const character = String.fromCodePoint(code);
  const pending: State[] = [];
  for (const { test, next } of position.states) {
    if (typeof test === 'object' ? test.test(character) : test === character) pending.push(next[0]);
  }
  spend(budget, position.states.length);
  const states = follow(pending, false, false, budget).sort((left, right) => left.id - right.id);
  const key = states.map((state) => state.id).join();
  const { byStates } = matcher;
  const forgotten = hold(
    byStates.has(key) ? WORDS_PER_MOVE : states.length * WORDS_PER_LISTED_STATE + WORDS_PER_POSITION,
  );
  if (forgotten) {
    // This matcher has left the cache, and serves only the rest of this text.
    byStates.clear();
    matcher.positions = [];
    matcher.table.fill(0);
    addPosition(matcher, []);
  }
  const next = byStates.get(key) ?? addPosition(matcher, states);
  byStates.set(key, next);
  if (forgotten) return next;
  position.next.set(code, next);
  if (code < ROW && next.verdict === undefined) matcher.table[position.row + code] = next.row;
  return next;
}
