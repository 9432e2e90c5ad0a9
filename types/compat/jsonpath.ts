import type { Leaf } from '../data/shapes';
import type { QueryValueOrUnknown } from '../query';
import type { Digit } from '../text/characters';
import type { Containing } from '../text/scan';
import type { PathValue } from '../tiny';
import type { Loose, Loosened } from './loose';

export type { Loose, Loosened, Settled } from './loose';

type Quote = '"' | "'";

/** What the two dialects read differently from RFC 9535: an array's `length`, and names that may be operators. */
type Divergent = 'length' | '?' | '\\' | `${Quote}${Digit | '*' | '$' | '`' | ':' | '-'}`;

/** A filter is JavaScript, with its truthiness and `==`, so it narrows nothing and is typed as a wildcard. */
type WithoutFilters<
  Path extends string,
  Done extends string = '',
> = Path extends `${infer Head}[?(${string})]${infer Tail}`
  ? WithoutFilters<Tail, `${Done}${Head}[*]`>
  : `${Done}${Path}`;

/** A leaf that no data has. */
type Marker = '\0undefined';

/**
 * `Data` with a marker for each `undefined` that is declared as a value, which these dialects select.
 * The other leaves become `null`, since `string` would absorb the marker.
 */
type MarkUndefined<Data> = Data extends undefined
  ? Marker
  : Data extends Leaf
    ? null
    : Data extends readonly (infer Element)[]
      ? MarkUndefined<Element>[]
      : { [Key in keyof Data]-?: MarkUndefined<Required<Data>[Key]> };

type Inferred<Data, Path extends string> =
  Path extends Containing<Divergent>
    ? Loose
    : QueryValueOrUnknown<Data, Path> extends infer Value
      ? unknown extends Value
        ? Loose
        : Marker extends QueryValueOrUnknown<MarkUndefined<Data>, Path>
          ? Loose
          : Loosened<Value>
      : never;

/**
 * One match in the `jsonpath` dialect: inferred where it agrees with RFC 9535, and otherwise loose. A signature uses it
 * as the default of a type parameter, so that a type which the caller expects wins, as it does over `any`.
 */
export type Match<Data, Path extends string> = unknown extends Data
  ? Loose
  : string extends Path
    ? Loose
    : Inferred<Data, WithoutFilters<Path>>;

/** The first match, which is inferred only where there is sure to be one. */
export type FirstMatch<Data, Path extends string> =
  undefined extends PathValue<Data, Path> ? Loose : [PathValue<Data, Path>] extends [never] ? Loose : Match<Data, Path>;

/** Whether each index in `Rest` is applied to arrays alone: in jsonpath-plus it also reads strings and objects. */
type IndexesArrays<Data, Rest extends string, Done extends string = ''> = Rest extends `${infer Head}[${infer Tail}`
  ? Tail extends `${'*]' | Quote}${string}`
    ? IndexesArrays<Data, Tail, `${Done}${Head}[`>
    : QueryValueOrUnknown<Data, `${Done}${Head}`> extends readonly unknown[] | null
      ? IndexesArrays<Data, Tail, `${Done}${Head}[`>
      : false
  : true;

/** One match in the `jsonpath-plus` dialect. */
export type PlusMatch<Data, Path extends string> =
  Path extends Containing<`${Quote}${',' | ', '}${Digit}`>
    ? Loose
    : IndexesArrays<Data, WithoutFilters<Path>> extends true
      ? Match<Data, Path>
      : Loose;

/** What jsonpath-plus returns by default. Data that may be falsy gives `undefined` rather than an array. */
export type PlusMatches<Data, Path extends string> = unknown extends Data
  ? Loose
  : [Data] extends [object]
    ? string extends Path
      ? Loose
      : PlusMatch<Data, Path>[]
    : Loose;
