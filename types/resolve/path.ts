// What a string and a `$path` give.
import type { IsGeneric } from '../data/generic';
import type { Anything, IsOpen, List, Present, WithTextKeys } from '../data/shapes';
import type { Spellable } from '../functions/parameters';
import type { IsPattern } from '../text/scan';
import type { Mutable } from './constant';
import type { Read, Reading } from './expression';
import type { Scope } from './scope';

/** What the `$path` of `Spec` gives, where `Texts` are its expressions. */
export type FirstFound<At extends Scope, Texts, Spec, HasLookup> = HasLookup extends true
  ? LookedUp<At, Texts, Spec, TableOf<Spec>>
  : Found<At, Texts, Spec>;

type Found<At extends Scope, Texts, Spec> = Texts extends readonly [infer Text, ...infer Later]
  ? OrLater<At, Read<At, Text>, Later, Spec>
  : unknown;

type OrLater<At extends Scope, First extends Reading, Later, Spec> = First extends {
  value: infer Value;
  plural: infer Plural;
}
  ? boolean extends Plural
    ? Value
    : Plural extends true
      ? Either<Present<Value>[], Later extends [] ? Fallback<Spec, never> : Found<At, Later, Spec>, Spec>
      : Either<
          Present<Value>,
          undefined extends Value ? (Later extends [] ? Fallback<Spec, undefined> : Found<At, Later, Spec>) : never,
          Spec
        >
  : never;

/** The `$lookup` of `Spec`, with its keys as text. */
export type TableOf<Spec, Table = Present<Spec['$lookup' & keyof Spec]>> = Table extends unknown
  ? IsOpen<Table> extends true
    ? Record<string, unknown>
    : Omit<WithTextKeys<Table>, '$comment'>
  : never;

type LookedUp<At extends Scope, Texts, Spec, Table> = Texts extends readonly []
  ? Fallback<Spec, undefined>
  : Texts extends readonly [infer Text, ...infer Later]
    ? Entries<Read<At, Text>['answer'], Table, LookedUp<At, Later, Spec, Table>>
    : Entries<unknown, Table, Fallback<Spec, undefined>>;

type Entries<Value, Table, Otherwise> = Table extends unknown
  ? Either<Mutable<Table[Listed<Value, Table>], Table>, true extends CanMiss<Value, Table> ? Otherwise : never, Table>
  : never;

/** The names that a value of a type can have in a `$lookup`. */
export type NamesOf<Value> = Anything extends Value
  ? string
  : Value extends Spellable
    ? Value extends object // A brand.
      ? string
      : `${Value}`
    : string extends Value
      ? string
      : never;

/** The keys of `Table` that a `Value` can name. */
export type Listed<Value, Table> = keyof Table & NamesOf<Value>;

type CanMiss<Value, Table> = [NamesOf<Value>] extends [never]
  ? true
  : Value extends Spellable
    ? IsPattern<NamesOf<Value>> extends true
      ? true
      : Table extends { [Name in NamesOf<Value>]: unknown }
        ? false
        : true
    : true;

// Keeps a default such as `[]` from showing beside the type that it already belongs to.
type Either<Found, Other, Gate> =
  IsGeneric<Found | Other, Gate> extends true
    ? Found | Other
    : [Other] extends [Found]
      ? Found
      : Found | Exclude<Other, Found>;

/** What comes where nothing is found; `Nothing` is what the last expression alone gives then. */
type Fallback<Spec, Nothing> = Spec extends { $default: infer Default }
  ? Mutable<Default, Spec>
  : Spec extends { $required: true }
    ? never
    : Nothing | ('$default' extends keyof Spec ? Mutable<Spec['$default'], Spec> : never);

/** The expressions of a `$path`, as a list. */
export type AsList<Texts> = Texts extends List ? Texts : [Texts];
