// Runs an automaton as a DFA, whose positions are built as texts reach them.
import { unitsOf } from '../../../data/text';
import { type Budget, spend, spendShare } from '../../../limits/budget';
import { PASSED_STATES_PER_STEP, SCANNED_CHARACTERS_PER_STEP } from '../../../limits/costs';
import type { State } from './automaton';

/** Whether a pattern matches `text`. */
export type Matcher = (text: string, budget: Budget) => boolean;

/** Accounts for `words` more of memory, and returns true if that has made the cache forget all matchers. */
export type Hold = (words: number) => boolean;

/** All the states that the automaton can be in after some text. */
interface Position {
  /** The states that wait for a character or for the end. */
  readonly states: State[];
  /** Where its moves start in the table. */
  readonly row: number;
  /** The position after each code point that has been met here. */
  readonly next: Map<number, Position>;
  /** The answer, where the rest of the text cannot change it. */
  readonly result: boolean | undefined;
  /** The answer if the text ends here. */
  final: boolean | undefined;
}

/** A row of the table has a move for each ASCII character. */
const ROW = 128;
export const FIRST_TABLE_SIZE = 512;

const WORDS_PER_MOVE = 8;
/** A position's row, and the room that the table has grown by for it. */
const WORDS_PER_POSITION = 256;
/** A state in a position's list, and its share of the position's key. */
const WORDS_PER_LISTED_STATE = 2;

let visit = 0;

function accepts(state: State): boolean {
  return !state.next.length;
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

/** The time that a matcher takes is linear in the text, as each character moves all possible states on at once. */
export function createMatcher(start: State, search: boolean, hold: Hold): Matcher {
  /** The positions by row; the first is the start of the text, to which no move leads. */
  let positions: Position[] = [];
  /** The row after each ASCII character in each row: 0 where that is not known yet, or has a result. */
  let table = new Int32Array(FIRST_TABLE_SIZE);
  const byStates = new Map<string, Position>();

  const addPosition = (states: State[]): Position => {
    const row = positions.length * ROW;
    if (row === table.length) {
      const grown = new Int32Array(row * 2);
      grown.set(table);
      table = grown;
    }
    const result = states.length ? (search && states.some(accepts)) || undefined : false;
    const position = { states, row, next: new Map(), result, final: undefined };
    positions.push(position);
    return position;
  };

  const advance = (position: Position, code: number, budget: Budget): Position => {
    const character = String.fromCodePoint(code);
    const pending: State[] = [];
    for (const { test, next } of position.states) {
      if (typeof test === 'object' ? test.test(character) : test === character) pending.push(next[0]);
    }
    spend(budget, position.states.length);
    const states = follow(pending, false, false, budget).sort((left, right) => left.id - right.id);
    const key = states.map((state) => state.id).join();
    const forgotten = hold(
      byStates.has(key) ? WORDS_PER_MOVE : states.length * WORDS_PER_LISTED_STATE + WORDS_PER_POSITION,
    );
    if (forgotten) {
      // This matcher has left the cache, and serves only the rest of this text.
      byStates.clear();
      positions = [];
      table.fill(0);
      addPosition([]);
    }
    const next = byStates.get(key) ?? addPosition(states);
    byStates.set(key, next);
    if (forgotten) return next;
    position.next.set(code, next);
    if (code < ROW && next.result === undefined) table[position.row + code] = next.row;
    return next;
  };

  return (text, budget) => {
    let position = positions.length ? positions[0] : addPosition(follow([start], true, false, budget));
    const { length } = text;
    let index = 0;
    while (position.result === undefined) {
      const moves = table;
      let { row } = position;
      for (; index < length; index++) {
        const code = text.charCodeAt(index);
        const next = code < ROW ? moves[row + code] : 0;
        if (!next) break;
        row = next;
      }
      position = positions[row / ROW];
      if (index === length) break;
      const code = text.codePointAt(index)!;
      index += unitsOf(code);
      position = position.next.get(code) ?? advance(position, code, budget);
    }
    spendShare(budget, index, SCANNED_CHARACTERS_PER_STEP);
    return position.result ?? (position.final ??= follow([...position.states], !text, true, budget).some(accepts));
  };
}
