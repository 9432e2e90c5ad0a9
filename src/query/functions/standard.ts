import { isRecord, namesOf } from '../../data/children';
import { countCodePoints } from '../../data/text';
import type { Budget } from '../../limits/budget';
import type { Definition } from './definition';
import { matches } from './pattern/matches';

// The functions of RFC 9535 2.4.4 to 2.4.8.

export const length: Definition = {
  parameters: ['value'],
  result: 'value',
  evaluate(budget: Budget, subject: unknown): number | undefined {
    if (Array.isArray(subject)) return subject.length;
    if (typeof subject === 'string') return countCodePoints(subject, budget);
    return isRecord(subject) ? namesOf(subject, budget).length : undefined;
  },
};

export const count: Definition = {
  parameters: ['count'],
  result: 'value',
  evaluate: (_, matchCount: number): number => matchCount,
};

export const match: Definition = {
  parameters: ['value', 'value'],
  result: 'logical',
  patternAt: 1,
  evaluate: (budget, text: unknown, pattern: unknown): boolean => matches(text, pattern, false, budget),
};

export const search: Definition = {
  parameters: ['value', 'value'],
  result: 'logical',
  patternAt: 1,
  evaluate: (budget, text: unknown, pattern: unknown): boolean => matches(text, pattern, true, budget),
};

export const value: Definition = {
  parameters: ['nodes'],
  result: 'value',
  enough: 2,
  evaluate: (_, values: unknown[]): unknown => (values.length === 1 ? values[0] : undefined),
};

export const STANDARD: Readonly<Record<string, Definition>> = { length, count, match, search, value };
