import type { Request } from './arguments';
import type { Palette } from './colour';
import { type DocumentTest, failureAt, lookingAhead, passes, readAll } from './documents';
import { compileTest, findExpression } from './find/expression';
import { type Finder, findEach } from './find/finder';
import { findSpec } from './find/spec';
import { checkFile, nameOf } from './input/bytes';
import type { Document } from './input/document';
import { placeOf } from './input/passages';
import { printJson } from './json/print';
import { type Layout, layoutOf, needsArray } from './layout';
import type { Output } from './output';
import { RoundingWatch } from './rounding';
import { readVariables } from './variables';

interface Search {
  readonly request: Request;
  readonly finder: Finder;
  readonly tests: readonly DocumentTest[];
  readonly output: Output;
  readonly palette: Palette | undefined;
  readonly watch: RoundingWatch;
  layout: Layout;
  count: number;
}

/** The first `limit` results for `data`. */
function* resultsOf(finder: Finder, data: unknown, limit: number): Generator<unknown> {
  let count = 0;
  for (const result of finder.find(data, limit)) {
    yield result;
    if (++count >= limit) return;
  }
}

/** Adds the results for `data` to the output, and pauses when that is full. `rounded` are its documents with roundings. */
function* addResults(state: Search, data: unknown, rounded: readonly Document[]): Generator<void> {
  const { request, finder, layout, output } = state;
  const limit = request.limit - state.count;
  for (const result of finder.find(data, limit)) {
    if (!request.count) {
      output.add(state.count ? layout.between : layout.open);
      const pieces =
        request.raw && typeof result === 'string' ? [result] : printJson(result, layout.margin, state.palette);
      for (const text of pieces) if (output.add(text)) yield;
      output.add(layout.after);
    }
    state.count++;
    if (state.count >= request.limit) break;
  }
  if (rounded.length && !request.count) state.watch.check(data, rounded, (again) => resultsOf(finder, again, limit));
}

/** Prints results until the input ends or the limit is reached, and then reads no further. */
async function printEach(state: Search): Promise<void> {
  const { request, output } = state;
  const setLayout = (isSeveral: boolean): void => void (state.layout = layoutOf(isSeveral, request.pretty));
  const isUndecided = needsArray(request, state.finder.givesOne) === undefined;
  for await (const batch of isUndecided ? lookingAhead(readAll(request), setLayout) : readAll(request)) {
    for (const document of batch) {
      if (!passes(document, state.tests)) continue;
      try {
        for (const _ of addResults(state, document.value, document.roundings ? [document] : [])) await output.flush();
      } catch (error) {
        throw failureAt(placeOf(document.passage), error);
      }
      if (state.count >= request.limit) return;
    }
    await output.flush();
  }
}

/** Prints the results for one array of all the documents that pass. */
async function printSlurped(state: Search): Promise<void> {
  const values: unknown[] = [];
  const rounded: Document[] = [];
  for await (const batch of readAll(state.request)) {
    for (const document of batch) {
      if (!passes(document, state.tests)) continue;
      const home = { container: values, key: values.length };
      values.push(document.value);
      const roundings = document.roundings?.map((rounding) => ({ ...rounding, home: rounding.home ?? home }));
      if (roundings) rounded.push({ ...document, roundings });
    }
  }
  try {
    for (const _ of addResults(state, values, rounded)) await state.output.flush();
  } catch (error) {
    throw failureAt(state.request.files.map(nameOf).join(', '), error);
  }
}

/** The search that `request` describes. Every fault that needs no data is found here. */
async function prepare(request: Request, output: Output, palette: Palette | undefined): Promise<Search> {
  const { source, show, where } = request;
  const bindings = { ...request.limits, variables: readVariables(request.bindings) };
  const tests = where.map((text) => compileTest(text, bindings));
  const found = 'spec' in source ? await findSpec(source.spec, bindings) : findExpression(source.query, show, bindings);
  const finder = request.each ? findEach(found) : found;
  request.files.forEach(checkFile);
  const layout = layoutOf(needsArray(request, finder.givesOne) ?? false, request.pretty);
  return { request, finder, tests, output, palette, watch: new RoundingWatch(), layout, count: 0 };
}

/** Carries out `request`, and returns whether anything matched. */
export async function search(request: Request, output: Output, palette: Palette | undefined): Promise<boolean> {
  const state = await prepare(request, output, palette);
  try {
    if (request.limit) await (request.slurp ? printSlurped(state) : printEach(state));
  } catch (error) {
    // What was found is printed, but the array stays open, so that no reader takes it for the whole answer.
    if (state.count && state.layout.close) output.add('\n');
    await output.flush().catch(() => {});
    throw error;
  }
  if (request.count) output.add(`${state.count}\n`);
  else output.add(state.count ? state.layout.close : state.layout.empty);
  await output.flush();
  return state.count > 0;
}
