import { elementAt, isRecord } from '../../data/children';
import { type Budget, checkResults, spend } from '../../limits/budget';
import { isPolluted } from '../../data/read';
import { descend } from './descend';
import { findSelector, type Functions, type Selector } from './functions';
import type { Pick, Statement } from './parse';
import { followPointer, type Token } from './pointer';
import { taking } from './take';

/** A compiled statement. */
export interface Stage {
  /** Adds what the statement selects from each of `items` to `found`, and returns the new items. */
  readonly run: (items: readonly unknown[], found: unknown[], budget: Budget, functions?: Functions) => unknown[];
  /** Whether it has no use for an array, so that at the start of a path it runs on each element of a root array. */
  readonly spreads: boolean;
  /** The tokens of a statement that is a pointer. */
  readonly tokens: readonly Token[] | undefined;
}

type Run = Stage['run'];

function pointer(tokens: readonly Token[]): Run {
  return (items, found, budget) => {
    spend(budget, items.length * (tokens.length || 1));
    const clean = !isPolluted();
    for (let index = 0; index < items.length; index++) {
      const value = followPointer(items[index], tokens, clean);
      if (value !== undefined) found.push(value);
    }
    return found;
  };
}

/** Adds `count` elements of `array` to `found`, from `index` on in the direction of `step`. */
export function addElements(
  array: readonly unknown[],
  index: number,
  count: number,
  step: number,
  found: unknown[],
  budget: Budget,
): void {
  spend(budget, Math.max(count, 1));
  for (; count > 0; count--, index += step) {
    const value = elementAt(array, index);
    if (value !== undefined) checkResults(budget, found.push(value));
  }
}

/** `[*]`, and in the same pass the pointer `tokens` after it, which saves a list of all the children. */
function wildcard(tokens: readonly Token[]): Run {
  const stepsPerChild = 1 + tokens.length;
  return (items, found, budget) => {
    const clean = !isPolluted();
    for (let position = 0; position < items.length; position++) {
      const item = items[position];
      if (Array.isArray(item)) {
        spend(budget, Math.max(item.length * stepsPerChild, 1));
        for (let index = 0; index < item.length; index++) {
          const value = followPointer(elementAt(item, index), tokens, clean);
          if (value !== undefined) checkResults(budget, found.push(value));
        }
      } else if (isRecord(item)) {
        for (const name in item) {
          if (!Object.prototype.hasOwnProperty.call(item, name)) continue;
          spend(budget, stepsPerChild);
          const value = followPointer(item[name], tokens, clean);
          if (value !== undefined) checkResults(budget, found.push(value));
        }
      }
    }
    return found;
  };
}

const descent: Run = (items, found, budget) => {
  for (const item of items) descend(item, found, budget);
  return found;
};

function elements(picks: readonly Pick[]): Run {
  return (items, found, budget) => {
    spend(budget, items.length * picks.length);
    for (const item of items) {
      if (!Array.isArray(item)) continue;
      const { length } = item;
      for (const pick of picks) {
        if (pick.kind === 'count') checkResults(budget, found.push(length));
        else if (pick.kind === 'last') addElements(item, length - 1, Math.min(pick.count, length), -1, found, budget);
        else addElements(item, pick.start, Math.min(pick.end, length) - pick.start, 1, found, budget);
      }
    }
    return found;
  };
}

/** The stage that folds the items with the function that `find` gives, which it asks for only if there are any. */
export function folding(find: (functions: Functions | undefined) => Selector): Stage {
  const run: Run = (items, found, budget, functions) => {
    if (!items.length) return found;
    const selector = find(functions);
    spend(budget, items.length);
    for (const item of items) {
      found = selector(item, found, functions) ?? found;
      if (Array.isArray(found)) checkResults(budget, found.length);
    }
    return found;
  };
  return { run, spreads: true, tokens: undefined };
}

function startsWithName(tokens: readonly Token[]): boolean {
  return tokens.length > 0 && tokens[0].index < 0;
}

/** Compiles one statement. */
export function toStage(statement: Statement): Stage {
  switch (statement.kind) {
    case 'pointer':
      return { run: pointer(statement.tokens), spreads: startsWithName(statement.tokens), tokens: statement.tokens };
    case 'wildcard':
      return { run: wildcard([]), spreads: false, tokens: undefined };
    case 'descent':
      return { run: descent, spreads: false, tokens: undefined };
    case 'elements':
      return { run: elements(statement.picks), spreads: false, tokens: undefined };
    case 'take':
      return {
        run: taking(statement.fields),
        spreads: statement.fields.every(({ tokens }) => startsWithName(tokens)),
        tokens: undefined,
      };
    case 'call':
      return folding((functions) => findSelector(functions, statement.name));
  }
}

/** The stages of `statements`, with one for each `[*]` and the pointer after it. */
export function toJoinedStages(statements: readonly Statement[]): Stage[] {
  const stages: Stage[] = [];
  statements.forEach((statement, index) => {
    if (statement.kind === 'pointer' && statements[index - 1]?.kind === 'wildcard') {
      stages[stages.length - 1] = { run: wildcard(statement.tokens), spreads: false, tokens: undefined };
    } else {
      stages.push(toStage(statement));
    }
  });
  return stages;
}
