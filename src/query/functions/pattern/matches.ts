import { type Budget, spend } from '../../../limits/budget';
import { buildAutomaton } from './automaton';
import { createMatcher, FIRST_TABLE_SIZE, type Matcher } from './matcher';

/** Roughly the words of memory that all matchers together may hold. */
const CAPACITY = 2e6;
const WORDS_PER_STATE = 8;

/** The matchers for whole texts, and those that search. */
const matchers = [new Map<string, Matcher>(), new Map<string, Matcher>()];
let held = 0;

// A filter mostly asks for the same matcher again, and with the very same string, which compares at once.
let latest: Matcher | undefined;
let latestPattern = '';
let latestSearch = false;

/**
 * Whether `pattern`, an I-Regexp, matches all of `text`, or some part of it if `search` is set. Anything but a string
 * and a valid pattern is false.
 */
export function matches(text: unknown, pattern: unknown, search: boolean, budget: Budget): boolean {
  if (typeof text !== 'string' || typeof pattern !== 'string') return false;
  if (!latest || latestSearch !== search || latestPattern !== pattern) {
    latest = matchers[+search].get(pattern) ?? addMatcher(pattern, search, budget);
  }
  latestPattern = pattern;
  latestSearch = search;
  return latest(text, budget);
}

function hold(words: number): boolean {
  held += words;
  if (held < CAPACITY) return false;
  held = words;
  latest = undefined;
  for (const cache of matchers) cache.clear();
  return true;
}

function addMatcher(pattern: string, search: boolean, budget: Budget): Matcher {
  const { start, size = 0 } = buildAutomaton(pattern, search) ?? {};
  const matcher = start ? createMatcher(start, search, hold) : (): boolean => false;
  spend(budget, size + pattern.length);
  hold((size + pattern.length) * WORDS_PER_STATE + FIRST_TABLE_SIZE);
  matchers[+search].set(pattern, matcher);
  return matcher;
}
