import type { CompleteEmpty } from '../diagnostics/complete';
import type { Explain, HasMistake, Mistake, Suggestion, Unfinished, Verdict } from '../diagnostics/findings';
import type { Containing, Fault, IsPattern, Taken } from '../text/scan';
import type { CheckSegments } from './check';
import type { ParseQuery } from './parse';
import type { IsSingular, Select } from './select';
import type { Query } from './tree';

/** What a query can start from: `$` always, and `@` in the `$map` of a spec. */
export interface Roots {
  $: unknown;
}

/** The parameter type for the query `Text`, where `Functions` names the user's functions. */
export type CheckQuery<From extends Roots, Text, Functions> = string extends Text
  ? Text
  : Text extends ''
    ? Verdict<Text, Mistake<never> | EmptySuggestions<From, keyof From>>
    : Parse<From, Text, Functions> extends Taken<infer Tree, infer End>
      ? End extends Fault<infer Reason, infer Rest extends string>
        ? IsPattern<Rest> extends true
          ? Text
          : Verdict<Text, CheckBroken<Findings<From, Tree>, Explain<Text, End>, Reason extends Unclosed ? '' : Rest>>
        : Verdict<Text, Findings<From, Tree>>
      : never;

/** What a query selects, and whether it is singular; `false` where it is not valid or cannot be followed. */
export type Evaluate<From extends Roots, Text, Functions = string> =
  Parse<From, Text, Functions> extends Taken<Query<infer Root extends keyof From, infer Segments>, ''>
    ? HasMistake<Findings<From, Query<Root, Segments>>> extends true
      ? false
      : Selected<Select<From[Root], Segments>, IsSingular<Segments>>
    : false;

/** `Value` includes `undefined` where a singular query can find nothing. */
export interface Selected<out Value, out Singular> {
  value: Value;
  singular: Singular;
}

// Without a call the functions do not matter, so checking and inference ask for the same parse.
type Parse<From, Text, Functions> = ParseQuery<Text, Text extends Containing<'('> ? Functions : string, keyof From>;

type Findings<From extends Roots, Tree> =
  Tree extends Query<infer Root extends keyof From & string, infer Segments>
    ? CheckSegments<From[Root], Segments, From['$'], Root>
    : never;

type Unclosed = 'the quote is not closed';

type EmptySuggestions<From, Root> = Root extends keyof From & string ? CompleteEmpty<From[Root], Root, 'query'> : never;

// A text that stops short is judged by what it has so far. Elsewhere the bad syntax is the one mistake to report.
type CheckBroken<Found, Message, Rest> = [Rest, HasMistake<Found>] extends ['', true]
  ? Found
  : Unfinished<Message, Extract<Found, Suggestion<unknown, unknown>>, Rest>;
