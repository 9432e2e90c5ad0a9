import { type Budget, spend } from '../limits';
import { buildAutomaton, type State } from './automaton';

/** All the states that the automaton can be in after some text: one state of a DFA that is built as it is needed. */
interface Position {
  /** The states that wait for a character or for the end. */
  readonly states: State[];
  /** The position after each code point that has been met here. */
  readonly next: (Position | undefined)[];
  /** The answer, where the rest of the text cannot change it. */
  readonly verdict: boolean | undefined;
  /** The answer if the text ends here. */
  final: boolean | undefined;
}

interface Matcher {
  readonly search: boolean;
  readonly start: State | undefined;
  readonly positions: Map<string, Position>;
  first: Position | undefined;
}

/** Roughly the words of memory that all matchers together may hold. */
const CAPACITY = 2e6;
const matchers = [new Map<string, Matcher>(), new Map<string, Matcher>()];
let held = 0;
let visit = 0;

/**
 * Whether `pattern`, an I-Regexp, matches all of `text`, or some part of it if `search` is set. The time is linear in
 * the text, as each character moves all possible states on at once. Anything but a string and a valid pattern is false.
 */
export function matches(text: unknown, pattern: unknown, search: boolean, budget: Budget): boolean {
  if (typeof text !== 'string' || typeof pattern !== 'string') return false;
  const matcher = matchers[+search].get(pattern) ?? createMatcher(pattern, search, budget);
  if (!matcher.start) return false;
  let position = (matcher.first ??= createPosition(follow([matcher.start], true, false, budget), search));
  let index = 0;
  while (index < text.length && position.verdict === undefined) {
    let code = text.charCodeAt(index++);
    if (code >= 0xd800 && (code = text.codePointAt(index - 1)!) > 0xffff) index++;
    position = position.next[code] ?? advance(matcher, position, code, budget);
  }
  spend(budget, index >> 6);
  return position.verdict ?? (position.final ??= follow([...position.states], !text, true, budget).some(accepts));
}

function accepts(state: State): boolean {
  return !state.next.length;
}

/** Accounts for `words` more of memory, and forgets everything once there is too much. */
function hold(words: number, current?: Matcher): void {
  if ((held += words) < CAPACITY) return;
  held = words;
  for (const cache of matchers) cache.clear();
  if (current) {
    current.positions.clear();
    current.first = undefined;
  }
}

function createMatcher(pattern: string, search: boolean, budget: Budget): Matcher {
  const { start, size = 0 } = buildAutomaton(pattern, search) ?? {};
  const matcher: Matcher = { search, start, positions: new Map(), first: undefined };
  spend(budget, size + pattern.length);
  hold((size + pattern.length) * 8 + 100);
  matchers[+search].set(pattern, matcher);
  return matcher;
}

function createPosition(states: State[], search: boolean): Position {
  const verdict = states.length ? (search && states.some(accepts)) || undefined : false;
  return { states, next: [], verdict, final: undefined };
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
  spend(budget, work >> 3);
  return states;
}

function advance(matcher: Matcher, position: Position, code: number, budget: Budget): Position {
  const character = String.fromCodePoint(code);
  const pending: State[] = [];
  for (const { test, next } of position.states) {
    if (typeof test === 'object' ? test.test(character) : test === character) pending.push(next[0]);
  }
  spend(budget, position.states.length >> 3);
  const states = follow(pending, false, false, budget).sort((left, right) => left.id - right.id);
  const key = states.map((state) => state.id).join();
  const known = matcher.positions.get(key);
  hold(known ? 4 : states.length * 2 + 200, matcher);
  const next = known ?? createPosition(states, matcher.search);
  matcher.positions.set(key, next);
  return (position.next[code] = next);
}
