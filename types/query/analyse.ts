import type { CompleteEmpty } from '../diagnostics/complete';
import type { Explain, HasMistake, Mistake, Suggestion, Unfinished, Verdict } from '../diagnostics/findings';
import type { Fault, IsPattern, Taken } from '../text/scan';
import type { CheckTest } from './check';
import type { Context } from './context';
import type { ParseWithin } from './operand';
import type { IsSingular, Select } from './select';
import type { Query } from './tree';

/** The parameter type for `Text`, which a parser made into `Parsed`, where `@` is `Current`. */
export type CheckParsed<Text, Parsed, Current, Within extends Context> =
  Parsed extends Taken<infer Tree, infer End>
    ? End extends Fault<infer Reason, infer Rest extends string>
      ? IsPattern<Rest> extends true
        ? Text
        : Verdict<
            Text,
            CheckBroken<Findings<Tree, Current, Within>, Explain<Text, End>, Reason extends Unclosed ? '' : Rest>
          >
      : Verdict<Text, Findings<Tree, Current, Within>>
    : never;

/** Whether the expression `Tree` has no mistake, so that its type can be inferred. */
export type IsSound<Tree, Current, Within extends Context> =
  HasMistake<Findings<Tree, Current, Within>> extends true ? false : true;

/** What a query can start from: `$` always, and `@` in the `$map` of a spec. */
export interface Roots {
  $: unknown;
}

/** The parameter type for the query `Text`, where `Functions` names the user's functions. */
export type CheckQuery<From extends Roots, Text, Functions> = string extends Text
  ? Text
  : Text extends ''
    ? Verdict<Text, Mistake<never> | EmptySuggestions<From, keyof From>>
    : CheckParsed<Text, ParseWithin<Text, Functions, keyof From>, From['@' & keyof From], Context<From['$']>>;

/** What a query selects, and whether it is singular; `false` where it is not valid or cannot be followed. */
export type Evaluate<From extends Roots, Text, Functions = string> =
  ParseWithin<Text, Functions, keyof From> extends Taken<Query<infer Root extends keyof From, infer Segments>, ''>
    ? IsSound<Query<Root, Segments>, From['@' & keyof From], Context<From['$']>> extends true
      ? Selected<Select<From[Root], Segments, Context<From['$']>>, IsSingular<Segments>>
      : false
    : false;

/** `Value` includes `undefined` where a singular query can find nothing. */
export interface Selected<out Value, out Singular> {
  value: Value;
  singular: Singular;
}

type Findings<Tree, Current, Within extends Context> = CheckTest<Current, Tree, Within, '@'>;

type Unclosed = 'the quote is not closed';

type EmptySuggestions<From, Root> = Root extends keyof From & string ? CompleteEmpty<From[Root], Root, 'query'> : never;

// A text that stops short is judged by what it has so far. Elsewhere the bad syntax is the one mistake to report.
type CheckBroken<Found, Message, Rest> = [Rest, HasMistake<Found>] extends ['', true]
  ? Found
  : Unfinished<Message, Extract<Found, Suggestion<unknown, unknown>>, Rest>;
