import type { AnyArm } from '../data/any-arm';
import type { Explain, HasMistake, Mistake, Suggestion, Unfinished, Verdict } from '../diagnostics/findings';
import type { Fault, IsPattern, Parsed } from '../text/scan';
import type { CheckSegments, FiltersOf } from './check';
import type { CheckEmpty, CheckMatches } from './check-empty';
import type { CheckTest } from './check-test';
import type { BlankContext, Context } from './context';
import type { StartOf } from './operand';
import type { Refusal } from './reasons';
import type { Bare, IsPassed } from './refine';
import type { Query } from './tree';
import type { CheckBound } from './variables';

/** The parameter type for `Text`, which a parser made into `Read`, where `@` is `Current`. */
export type CheckParsed<Text, Read, Current, Within extends Context> =
  Read extends Parsed<infer Tree, infer End>
    ? End extends Fault<infer Reason, infer Rest extends string>
      ? IsPattern<Rest> extends true
        ? Text
        : Verdict<
            Text,
            CheckBroken<
              CheckTest<Bare<Current>, Tree, Within, '@'>,
              Explain<Text, End>,
              Reason extends Unclosed ? '' : Rest
            >
          >
      : Verdict<Text, OneMistake<Findings<Tree, Current, Within>>>
    : never;

/** Whether the expression `Tree` has no mistake, so that its type can be inferred. */
export type IsSound<Tree, Current, Within extends Context> =
  HasMistake<Findings<Tree, Current, Within>> extends true ? false : true;

/** `Findings` with a single mistake. The compiler would print several as `Invalid<...> | Invalid<...>`. */
export type OneMistake<Findings> =
  HasMistake<Findings> extends true
    ? Exclude<Findings, Mistake<unknown>> | Refusal<AnyMessage<Extract<Findings, Mistake<unknown>>['message']>>
    : Findings;

type AnyMessage<Messages> = [Messages] extends [never] ? never : AnyArm<Messages>;

/** The findings on an expression. Each check runs only if those before it found no mistake. */
type Findings<Tree, Current, Within extends Context, Unbound = CheckBound<Tree, Within['variables']>> = [
  Unbound,
] extends [never]
  ? Tree extends Query<infer Start extends string, infer Segments>
    ? QueryFindings<StartOf<Current, Start, Within>, Segments, Within, Start, Segments>
    : CheckTest<Bare<Current>, Tree, Within, '@'> extends infer Found
      ? Found | (HasMistake<Found> extends true ? never : CheckEmpty<Current, Tree, Within>)
      : never
  : Unbound;

/** The same for the query that applies `Segments` to `Start`. Of those, `Matched` have to match. */
export type QueryFindings<Start, Segments, Within extends Context, At, Matched> = [
  FiltersOf<Segments>,
  IsPassed<Start>,
] extends [never, false]
  ? CheckSegments<Start, Segments, BlankContext<Within['root']>, At>
  : CheckSegments<Bare<Start>, Segments, Within, At> extends infer Found
    ? Found | (HasMistake<Found> extends true ? never : CheckMatches<Start, Matched, Within, At>)
    : never;

type Unclosed = 'the quote is not closed';

// A text that stops short is judged by what it has so far. Elsewhere the bad syntax is the one mistake to report.
type CheckBroken<Found, Message, Rest> = [Rest, HasMistake<Found>] extends ['', true]
  ? OneMistake<Found>
  : Unfinished<Message, Extract<Found, Suggestion<unknown, unknown>>, Rest>;
