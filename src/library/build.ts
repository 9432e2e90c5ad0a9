// What functions build is paid for before it is built, so that a text that keeps doubling meets a limit in time.
import { PathLimitError } from '../errors';
import { type Budget, spend } from '../limits/budget';
import { STEPS_PER_CHARACTER, STEPS_PER_ITEM } from '../limits/costs';

/** Half of what V8 can hold in a string. It matters only where `maxSteps` is raised. */
const MAX_TEXT_LENGTH = 250_000_000;

export function payForText(budget: Budget, length: number): void {
  spend(budget, length * STEPS_PER_CHARACTER);
  if (length > MAX_TEXT_LENGTH)
    throw new PathLimitError(`a function's text is limited to ${MAX_TEXT_LENGTH} characters`);
}

export function payForItems(budget: Budget, count: number): void {
  spend(budget, count * STEPS_PER_ITEM);
}

/** The text of a string, a number or a boolean. */
export function spell(value: unknown): string | undefined {
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean' ? String(value) : undefined;
}

/** The items as one text, without `null` and nothing; `undefined` if an item has no text. */
export function joinItems(budget: Budget, items: readonly unknown[], separator: string): string | undefined {
  const texts: string[] = [];
  for (const item of items) {
    if (item === null || item === undefined) continue;
    const text = spell(item);
    if (text === undefined) return undefined;
    texts.push(text);
  }
  const separators = Math.max(texts.length - 1, 0) * separator.length;
  payForText(
    budget,
    texts.reduce((length, text) => length + text.length, separators),
  );
  return texts.join(separator);
}
