import { checkResults, spend } from '../../limits/budget';
import { STEPS_PER_CALLBACK } from '../../limits/dialect-costs';
import { type Location, rootLocation } from '../../data/location';
import type { Options, ReturnObject } from './options';
import { planOf } from './plans';
import { type Edition, Reporter, resultTypeOf } from './results';
import { State } from './state';

function flattenResults(results: readonly unknown[], run: State): unknown[] {
  let count = 0;
  for (const result of results) count += Array.isArray(result) ? result.length : 1;
  checkResults(run, count);
  const flat: unknown[] = [];
  for (const result of results) {
    if (Array.isArray(result)) for (const element of result) flat.push(element);
    else flat.push(result);
  }
  return flat;
}

/** Throws unless `options` has the two members that a query cannot do without. */
export function checkRequired(options: Options): void {
  if (!options.path && options.path !== '') throw new TypeError('You must supply a "path": a string or an array');
  if (options.json === undefined && !('json' in options)) throw new TypeError('You must supply a "json" to query');
}

/** Runs the query that `options` describes. As in the package, falsy data or no path gives `undefined`. */
export function evaluate(options: Options, edition: Edition): unknown {
  const { path, json, callback } = options;
  if (!json || path == null) return undefined;
  if (typeof path !== 'string' && !Array.isArray(path)) throw new TypeError('"path" must be a string or an array');
  const { step, ending } = planOf(path, options.eval);
  const type = resultTypeOf(options.resultType);
  const results: unknown[] = [];
  let isPlural = false;
  let reporter: Reporter | undefined;

  const emit = (at: Location): boolean => {
    const result = reporter ? reporter.describe(at, type) : at.value;
    isPlural = at.depth >= run.pluralFrom;
    checkResults(run, results.push(result));
    if (reporter && callback) {
      // The callback's own object is not among the results, so it costs time but no lasting memory.
      const { kept } = run;
      spend(run, STEPS_PER_CALLBACK);
      const match = type === 'all' ? (result as ReturnObject) : reporter.match(at);
      run.kept = kept;
      callback(result, ending === 'property' ? 'property' : 'value', match);
    }
    return false;
  };
  const run: State = new State(emit, options, json);
  if (type !== 'value' || ending === 'property' || callback) reporter = new Reporter(run, ending, edition);
  step(rootLocation(json), run);

  if (options.wrap !== undefined && !options.wrap) {
    if (!results.length) return edition.nothing;
    if (results.length === 1 && !(isPlural && ending === 'value' && edition.tracksPlurals)) return results[0];
  }
  return options.flatten ? flattenResults(results, run) : results;
}
