// What to write in place of a path that does not start with `$`.
import type { ShowKey } from '../diagnostics/spelling';
import type { Containing, Replace, Parsed, ToNumber } from '../text/scan';
import type { Segments } from './parse';
import type { Scope } from './tree';

/** The query for `a.b`, `.a.b`, `{.a.b}`, `@.a.b` or `/a/b`; `never` if `Text` is none of their kind. */
export type Rooted<Text> = Text extends `{${infer Inside}}`
  ? Rooted<Inside>
  : Text extends `/${infer Pointer}`
    ? Pointer extends Containing<'//'> | `/${string}`
      ? never
      : Joined<Pointer, '/'>
    : Text extends '.'
      ? '$'
      : Text extends `${'$' | '@'}${infer Rest}`
        ? Rooted<Rest extends '' ? '.' : Rest>
        : Text extends `${'..' | '['}${string}`
          ? IfValid<Text>
          : Text extends Containing<'[' | ' ' | '*' | '..' | ':' | '(' | '/' | '@'>
            ? IfValid<Text extends `.[${infer Rest}` ? `[${Rest}` : Text extends `.${string}` ? Text : `.${Text}`>
            : Joined<Text extends `.${infer Rest}` ? Rest : Text, '.'>;

type IfValid<Text, Mended extends string = Replace<Text, '[]', '[*]'>> =
  Segments<Mended, Scope<string, []>> extends Parsed<unknown, ''> ? `$${Mended}` : never;

type Joined<Text, Mark extends string, Path extends string = '$'> = Text extends `${infer Name}${Mark}${infer Later}`
  ? Joined<Later, Mark, `${Path}${Step<Name>}`>
  : `${Path}${Step<Text>}`;

type Step<Name> = Name extends '' | Containing<"'" | '\\' | '~'>
  ? never
  : ShowKey<Name extends `${bigint}` ? ToNumber<Name> : Name>;
