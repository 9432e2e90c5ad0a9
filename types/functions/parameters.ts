// The parameters that the rows of the function table are made of.

/** `Kind` is what may be written there, `Takes` the values that the function can use, and `Words` says which. */
export interface Parameter<out Kind = unknown, out Takes = unknown, out Words = unknown> {
  kind: Kind;
  takes: Takes;
  words: Words;
}

export type Value = Parameter<'value'>;
export type Text = Parameter<'value', string, 'a string'>;
export type Numeric = Parameter<'value', number | bigint, 'a number'>;
export type NumberOrText = Parameter<'value', number | bigint | string, 'a number or a string'>;
export type Scalar = Parameter<'value', Spellable, 'a string, a number or a boolean'>;
export type Piece = Parameter<'value', Spellable | null | undefined, 'a string, a number or a boolean'>;
export type Moment = Parameter<'value', Date | string, 'a Date or a string'>;
export type Members = Parameter<'value', object, 'an object'>;
export type Container = Parameter<'value', string | readonly unknown[], 'a string or an array'>;

export type Nodes = Parameter<'nodes'>;

/** Exactly `@`. */
export type Current = Parameter<'current'>;

// What a list takes is said of its items.
export type List = Parameter<'list'>;
export type Numbers = Parameter<'list', number | bigint, 'a number'>;
export type Ordered = Parameter<'list', number | bigint | string, 'a number or a string'>;

/** What functions spell out as text. */
export type Spellable = string | number | bigint | boolean;
