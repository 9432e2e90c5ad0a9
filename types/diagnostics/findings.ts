import type { Before, Fault } from '../text/scan';

/**
 * The parameter type that refuses a wrong path, so that the compiler prints `Message`.
 * @example
 * type Refusal = ValidPath<{ name: string }, '$.nmae'>; // Invalid<"no member 'nmae' at $; did you mean 'name'?">
 */
// The intersection keeps the sentence out of the editor's completions, which list plain string literals.
export type Invalid<Message extends string> = Message & { readonly invalid: true };

/** A reason to refuse a path. With a `Message` of `never`, the completions say it all. */
export interface Mistake<out Message> {
  message: Message;
}

/** A completion: the text with its end, `Old`, replaced by `New`. */
export interface Suggestion<out Old, out New> {
  old: Old;
  new: New;
}

/** The mistake for a spot that is wrong as it stands. At the end of the text, any completions replace `Message`. */
export type Unfinished<Message, Suggestions, Rest> =
  Suggestions | Mistake<[Suggestions] extends [never] ? Message : Rest extends '' ? never : Message>;

/** Whether there is a mistake among `Findings`. */
export type HasMistake<Findings> = [Extract<Findings, Mistake<unknown>>] extends [never] ? false : true;

/** The parameter type for `Text`: itself unless there is a mistake, and every completion and sentence. */
export type Verdict<Text, Findings> = [Findings] extends [never]
  ? Text
  : (HasMistake<Findings> extends true ? never : Text) | Exclude<Render<Text, Findings>, Text>;

type Render<Text, Finding> =
  Finding extends Suggestion<infer Old extends string, infer New extends string>
    ? `${Before<Text, Old>}${New}`
    : Finding extends Mistake<infer Message extends string>
      ? Invalid<Message>
      : never;

/** The sentence for a fault in `Text`, which names the spot by the text before it. */
export type Explain<Text, End> =
  End extends Fault<infer Reason extends string, infer Rest extends string>
    ? Before<Text, Rest> extends ''
      ? Reason
      : `after ${Before<Text, Rest>}: ${Reason}`
    : never;
