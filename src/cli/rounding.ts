// Results are bare values, so a printed double does not say whether it was a rounded number or an exact one that
// equals it. To tell, the rounded ones are moved to the next double for a moment, and the results are found again.
import type { Members } from '../data/children';
import { type Document, EXCERPT_LENGTH } from './input/document';
import { locateIn, type Passage } from './input/passages';
import { printNumber, type Rounding } from './json/numbers';
import { report } from './messages';

/** Finds the results of a document again. */
type Repeat = (data: unknown) => Iterable<unknown>;

/** Tells the user that a number of `passage` is printed with another value. */
export function warnOfRounding(passage: Passage, { offset, written, value }: Rounding): void {
  const number = written.length > EXCERPT_LENGTH ? `${written.slice(0, EXCERPT_LENGTH)}...` : written;
  const reason = Number.isNaN(value) ? 'is not a JSON number' : 'does not fit a double';
  report(`warning: ${locateIn(passage, offset).place}: ${number} ${reason}, and is printed as ${printNumber(value)}`);
}

function neighbourOf(value: number): number {
  if (!Number.isFinite(value)) return value < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
  return value - Math.sign(value || -1) * Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
}

/** How many times each of the doubles in `wanted` is in `results`. */
function tally(results: Iterable<unknown>, wanted: Iterable<number>): Map<number, number> {
  const counts = new Map(Array.from(wanted, (value) => [value, 0]));
  for (const result of results) {
    for (const pending = [result]; pending.length;) {
      const value = pending.pop();
      if (typeof value === 'number' && counts.has(value)) counts.set(value, counts.get(value)! + 1);
      else if (typeof value === 'object' && value) for (const child of Object.values(value)) pending.push(child);
    }
  }
  return counts;
}

/** What `act` gives while each of `roundings` is moved. */
function whileMoved<Result>(roundings: readonly Rounding[], act: () => Result): Result {
  const put = (change: (value: number) => number): void => {
    for (const { home, value } of roundings) if (home) (home.container as Members)[home.key] = change(value);
  };
  put(neighbourOf);
  try {
    return act();
  } finally {
    put((value) => value);
  }
}

/** The first rounded number of `data` that is in its results. */
function findPrinted(data: unknown, roundings: readonly Rounding[], repeat: Repeat): Rounding | undefined {
  const printed = tally(
    repeat(data),
    roundings.map(({ value }) => value),
  );
  // Of a name that an object has twice, only the last value is there.
  const isHeld = ({ home, value }: Rounding): boolean =>
    !home || Object.is((home.container as Members)[home.key], value);
  const suspects = roundings.filter((rounding) => printed.get(rounding.value) && isHeld(rounding));
  const countsWithout = (moved: readonly Rounding[]): Map<number, number> =>
    whileMoved(moved, () => tally(repeat(data), printed.keys()));
  if (!suspects[0]?.home) return suspects[0];
  const left = countsWithout(suspects);
  const value = suspects.find((suspect) => left.get(suspect.value)! < printed.get(suspect.value)!)?.value;
  let alike = suspects.filter((suspect) => Object.is(suspect.value, value));
  // The first is the likeliest; after it they are tried by halves.
  for (let size = 1; alike.length > 1; size = Math.floor(alike.length / 2)) {
    const tried = alike.slice(0, size);
    alike = countsWithout(tried).get(value!)! < printed.get(value!)! ? tried : alike.slice(size);
  }
  return alike[0];
}

/** Warns, once for each file, of a rounded number that is printed. */
export class RoundingWatch {
  private readonly warned = new Set<string>();

  /** Looks at the results of `data`, which holds `documents`. */
  check(data: unknown, documents: readonly Document[], repeat: Repeat): void {
    const byFile = new Map<string, Map<Rounding, Passage>>();
    for (const { passage, roundings = [] } of documents) {
      if (this.warned.has(passage.file)) continue;
      const sources = byFile.get(passage.file) ?? new Map<Rounding, Passage>();
      for (const rounding of roundings) byFile.set(passage.file, sources.set(rounding, passage));
    }
    for (const [file, sources] of byFile) {
      const rounding = findPrinted(data, [...sources.keys()], repeat);
      if (!rounding) continue;
      this.warned.add(file);
      warnOfRounding(sources.get(rounding)!, rounding);
    }
  }
}
