// The last steps of a chain, and the functions that run a chain for its results.
import type { Location } from '../data/location';
import { checkResults, MAX_RESULTS, spend } from '../limits/budget';
import { STEPS_PER_ITEM } from '../limits/costs';
import type { Run, Step } from './run';

/** The last step of a query that is asked for its values or its locations. */
export function keep(value: unknown, run: Run, at?: Location): boolean {
  return at ? run.meet!(at) : run.results!.push(value) >= run.wanted;
}

/** Up to `wanted` values that `step`, a chain that ends in `keep`, finds from `start`. */
export function collect(step: Step, start: unknown, run: Run, wanted: number): unknown[] {
  const { results: outerResults, wanted: outerWanted } = run;
  const results: unknown[] = [];
  run.results = results;
  run.wanted = wanted;
  if (wanted && start !== undefined) step(start, run);
  run.results = outerResults;
  run.wanted = outerWanted;
  return results;
}

/** The values of a whole query, up to `limit` of them. */
export function collectResults(step: Step, start: unknown, run: Run, limit: number): unknown[] {
  const values = collect(step, start, run, Math.min(limit, run.maxResults + 1));
  checkResults(run, values.length);
  return values;
}

/** The values of a sub-query, or `enough` of them. They are not results, so a lowered `maxResults` does not apply. */
export function collectList(step: Step, start: unknown, run: Run, enough?: number): unknown[] {
  if (enough) return collect(step, start, run, enough);
  const most = Math.max(run.maxResults, MAX_RESULTS);
  const values = collect(step, start, run, most + 1);
  if (values.length > most) checkResults(run, values.length);
  spend(run, values.length * STEPS_PER_ITEM);
  return values;
}

/** The last step of a query that is only counted. */
export function tally(_: unknown, run: Run): boolean {
  run.counted++;
  return false;
}

/** The number of matches that `step`, a chain that ends in `tally`, finds from `start`. */
export function countAll(step: Step, start: unknown, run: Run): number {
  const outer = run.counted;
  if (start !== undefined) step(start, run);
  const count = run.counted - outer;
  run.counted = outer;
  return count;
}

/** The first of `values`. Reading past the end would be slow, and would look in the prototype. */
export function firstOf(values: readonly unknown[]): unknown {
  return values.length ? values[0] : undefined;
}
