// The parameter type for a path: the path itself if it is valid, and otherwise its completions or a sentence.
import type { ByConstraint } from '../data/generic';
import type { Anything, List } from '../data/shapes';
import type { Reached, Stuck, WalkEnd } from '../data/walk';
import type { Complete, CompleteEmpty, Cursor, LongerNames } from '../diagnostics/complete';
import type { Invalid, Mistake, Unfinished, Verdict } from '../diagnostics/findings';
import type { Fault, IsPattern, Parsed } from '../text/scan';
import type { CheckArray } from './check-keys';
import type { CheckWrite } from './check-write';
import type { CursorAtFault, CursorAtKey, Leading } from './cursor';
import type { ParsePath, PathGrammar, WalkToCheck } from './follow';
import type { WithLongerNames } from './longer-names';
import type { ExplainFault, Missing } from './messages';
import type { NotQuick, QuickWalk } from './quick-walk';

/**
 * The parameter type for `P`. While `P` is generic the compiler goes by the constraint, in which `Known` is `unknown`,
 * and so takes the path unchecked.
 */
export type Accepted<Data, P, Use, In extends PathGrammar> = [NoInfer<P>] extends [infer Known]
  ? Checking<Data, P, Use, In, Known>
  : never;

// A member of an interface is computed only when it is asked for, and `in out` keeps comparisons from going inside.
interface Checking<in out Data, in out P, in out Use, in out In extends PathGrammar, in out Known> {
  accepted: unknown extends Known ? P : CheckPath<Data, P, Use, In>;
}

// The wide cases are settled before `Data` is looked at, because the compiler tries `Path` itself on every call.
type CheckPath<Data, P, Use, In extends PathGrammar> = P extends List
  ? CheckArray<Data, P, Use, In>
  : string extends P
    ? P
    : CheckString<QuickWalk<Data, P, In>, Data, P, Use, In>;

type CheckString<
  Quick extends WalkEnd & { key: string },
  Data,
  Text,
  Use,
  In extends PathGrammar,
> = Quick extends NotQuick
  ? CheckText<Data, Text & string, Use, In>
  : Use extends 'read'
    ? WithLongerNames<Text, Quick['parent'], Quick['key'], In>
    : [CheckWrite<Quick['parent'], Quick['key'], [unknown], Use, In>] extends [never]
      ? WithLongerNames<Text, Quick['parent'], Quick['key'], In>
      : CheckText<Data, Text & string, Use, In>;

type CheckText<Data, Text extends string, Use, In extends PathGrammar> = Text extends ''
  ? CheckEmpty<CompleteEmpty<ByConstraint<Data, Text>, In extends 'dotted' ? '' : '$', In>>
  : ParsePath<Text, In> extends Parsed<infer Keys, infer End>
    ? End extends Fault<unknown, infer Rest extends string>
      ? IsPattern<Rest> extends true
        ? Text
        : Verdict<Text, CheckBroken<WalkToCheck<Data, Keys, In>, Keys, Text, End, In>>
      : Verdict<Text, CheckWhole<WalkToCheck<Data, Keys, In>, Keys, Text, Use, In>>
    : never;

type CheckEmpty<Suggestions> = [Verdict<'', Mistake<never> | Suggestions>] extends [never]
  ? Invalid<'expected a name'>
  : Verdict<'', Mistake<never> | Suggestions>;

type CheckWhole<End, Keys, Text extends string, Use, In extends PathGrammar> =
  End extends Reached<unknown, infer Parent, infer Key>
    ? CheckWrite<Parent, Key, Keys, Use, In> | CompleteLast<Parent, Key, Keys, Text, In>
    : End extends Stuck<infer Parent, unknown, infer Later>
      ? CheckStuck<Parent, CursorAtKey<Text, Keys, Later, In>, Missing<End, Keys, In>, In>
      : never;

type CheckStuck<Parent, Where, Message, In extends PathGrammar> = Unfinished<
  Message,
  Complete<Parent, Where, In>,
  [Where] extends [Cursor<unknown, unknown, ''>] ? '' : false
>;

type CompleteLast<Parent, Key, Keys, Text extends string, In extends PathGrammar> = Key extends string
  ? [LongerNames<Parent, Key>] extends [never]
    ? never
    : Complete<Parent, CursorAtKey<Text, Keys, [], In>, In>
  : never;

type CheckBroken<End, Keys, Text, Found, In extends PathGrammar> =
  End extends Reached<infer Value, unknown, unknown>
    ? CursorAtFault<Text, Found, In> extends infer Where extends Cursor<unknown, unknown, unknown>
      ? Unfinished<ExplainFault<Text, Found, In>, CompleteOpen<ByConstraint<Value, Where>, Where, In>, Where['rest']>
      : Mistake<ExplainFault<Text, Found, In>>
    : Mistake<Missing<End, Keys, In>>;

type CompleteOpen<Parent, Where, In extends PathGrammar> = Anything extends Parent
  ? never
  : Complete<Leading<Parent, Where, In>, Where, In>;
