import type { List } from '../data/shapes';
import type * as Is from './parameters';
import type {
  Coalesced,
  Converted,
  Extreme,
  First,
  Items,
  Last,
  Length,
  Only,
  Spelled,
  Substring,
  Sum,
  TypeName,
} from './results';

/**
 * The parameters, the kind of result and the type of result of each function of the RFC and of the library.
 * `Given` has the types of the arguments, and `Key` is what `key(@)` gives. The type of a `nodes` result is that of one
 * node. `CallResult` adds `undefined` to a `value` where an argument may not be what its parameter takes.
 */
export interface FunctionTable<Given extends List = List, Key = unknown> {
  length: Row<[Is.Value], 'value', Length<Given[0]>>;
  count: Row<[Is.Nodes], 'value', number>;
  match: Row<[Is.Value, Is.Value], 'logical', boolean>;
  search: Row<[Is.Value, Is.Value], 'logical', boolean>;
  value: Row<[Is.Nodes], 'value', Only<Given[0]>>;

  first: Row<[Is.List], 'value', First<Given[0]>>;
  last: Row<[Is.List], 'value', Last<Given[0]>>;
  sum: Row<[Is.List], 'value', Sum<Items<Given[0]>>>;
  avg: Row<[Is.Numbers], 'value', number | undefined>;
  min: Row<[Is.Ordered], 'value', Extreme<Given[0]>>;
  max: Row<[Is.Ordered], 'value', Extreme<Given[0]>>;
  join: Row<[Is.List, Is.Text], 'value', Spelled<Items<Given[0]>>>;
  list: Row<[Is.List], 'nodes', Items<Given[0]>>;
  unique: Row<[Is.List], 'nodes', Items<Given[0]>>;
  sort: Row<[Is.List], 'nodes', Items<Given[0]>>;

  key: Row<[Is.Current], 'value', Key>;
  keys: Row<[Is.Members], 'nodes', string>;

  concat: Row<[Is.Piece, ...Is.Piece[]], 'value', string>;
  lower: Row<[Is.Text], 'value', string>;
  upper: Row<[Is.Text], 'value', string>;
  trim: Row<[Is.Text], 'value', string>;
  replace: Row<[Is.Text, Is.Text, Is.Text], 'value', string>;
  substring: Row<[Is.Text, Is.Numeric, Is.Numeric?], 'value', Substring<Given>>;
  split: Row<[Is.Text, Is.Text], 'nodes', string>;
  starts_with: Row<[Is.Text, Is.Text], 'logical', boolean>;
  ends_with: Row<[Is.Text, Is.Text], 'logical', boolean>;
  contains: Row<[Is.Container, Is.Value], 'logical', boolean>;

  // Any two numbers can give one that is not finite, which is nothing.
  add: Row<[Is.Numeric, Is.Numeric], 'value', number | undefined>;
  subtract: Row<[Is.Numeric, Is.Numeric], 'value', number | undefined>;
  multiply: Row<[Is.Numeric, Is.Numeric], 'value', number | undefined>;
  divide: Row<[Is.Numeric, Is.Numeric], 'value', number | undefined>;
  round: Row<[Is.Numeric, Is.Numeric?], 'value', number | undefined>;

  number: Row<[Is.NumberOrText], 'value', Converted<Given[0]>>;
  string: Row<[Is.Scalar], 'value', string>;
  time: Row<[Is.Moment], 'value', number | undefined>;
  date: Row<[Is.Numeric], 'value', string | undefined>;
  type: Row<[Is.Value], 'value', TypeName<Given[0]>>;
  coalesce: Row<[Is.Value, ...Is.Value[]], 'value', Coalesced<Given>>;
}

interface Row<out Parameters extends List, out Kind extends ResultKind, out Result> {
  parameters: Parameters;
  kind: Kind;
  result: Result;
}

/** The three types of RFC 9535 2.4.1. */
export type ResultKind = 'value' | 'logical' | 'nodes';

/** The functions of RFC 9535, which every query has. */
export type StandardFunction = 'length' | 'count' | 'match' | 'search' | 'value';

/** The functions of `typath/functions`. */
export type LibraryName = Exclude<keyof FunctionTable, StandardFunction>;
