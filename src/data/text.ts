import { type Budget, spendShare } from '../limits/budget';
import { SCANNED_CHARACTERS_PER_STEP } from '../limits/costs';

const LAST_SINGLE_UNIT = 0xffff;

/** How many UTF-16 units a code point takes. */
export function unitsOf(codePoint: number): number {
  return codePoint > LAST_SINGLE_UNIT ? 2 : 1;
}

/** The number of code points in `text`. */
export function countCodePoints(text: string, budget: Budget): number {
  spendShare(budget, text.length, SCANNED_CHARACTERS_PER_STEP);
  let count = 0;
  for (let index = 0; index < text.length; count++) index += unitsOf(text.codePointAt(index)!);
  return count;
}
