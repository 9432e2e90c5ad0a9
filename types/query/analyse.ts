import type { Explain, HasMistake, Suggestion, Unfinished, Verdict } from '../diagnostics/findings';
import type { Fault, IsPattern, Taken } from '../text/scan';
import type { CheckSegments, FiltersOf } from './check';
import type { CheckEmpty, CheckMatches } from './check-empty';
import type { CheckTest } from './check-test';
import type { BlankContext, Context } from './context';
import type { StartOf } from './operand';
import type { Bare, IsPassed } from './refine';
import type { Query } from './tree';
import type { CheckBound } from './variables';

/** The parameter type for `Text`, which a parser made into `Parsed`, where `@` is `Current`. */
export type CheckParsed<Text, Parsed, Current, Within extends Context> =
  Parsed extends Taken<infer Tree, infer End>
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
      : Verdict<Text, Findings<Tree, Current, Within>>
    : never;

/** Whether the expression `Tree` has no mistake, so that its type can be inferred. */
export type IsSound<Tree, Current, Within extends Context> =
  HasMistake<Findings<Tree, Current, Within>> extends true ? false : true;

/** The findings on an expression. Whether it can match at all is asked only if each of its parts is in order. */
type Findings<Tree, Current, Within extends Context> =
  | CheckBound<Tree, Within['variables']>
  | (Tree extends Query<infer Start extends string, infer Segments>
      ? QueryFindings<StartOf<Current, Start, Within>, Segments, Within, Start, Segments>
      : CheckTest<Bare<Current>, Tree, Within, '@'> extends infer Found
        ? Found | (HasMistake<Found> extends true ? never : CheckEmpty<Current, Tree, Within>)
        : never);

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
  ? Found
  : Unfinished<Message, Extract<Found, Suggestion<unknown, unknown>>, Rest>;
