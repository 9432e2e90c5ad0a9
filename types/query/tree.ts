// The tree that the type-level parser builds. The nodes are interfaces because the compiler skips an interface with
// known arguments when it instantiates a type, whereas it walks an object literal type each time. For the same
// reason the parser never passes a node an alias as its argument: that would make the compiler defer the node.

/** `Where` is the name's `Cursor` in the text, for completion. */
export interface NameSelector<out Name, out Where> {
  name: Name;
  where: Where;
}

export interface IndexSelector<out Index> {
  index: Index;
}

/** A part that is left out is `false`. */
export interface SliceSelector<out Start, out End, out Step> {
  start: Start;
  end: End;
  step: Step;
}

export interface WildcardSelector {
  wildcard: true;
}

/** `Narrows` is false for a filter that is too long to try on every arm of a union. */
export interface FilterSelector<out Test, out Narrows = boolean> {
  filter: Test;
  narrows: Narrows;
}

/** A selector that is opened but not written yet. */
export interface OpenSelector<out Where> {
  open: Where;
}

/** `Selectors` is a union. `Form` tells a segment that a singular query may have from the others. */
export interface Segment<out Selectors, out Form extends SegmentForm> {
  selectors: Selectors;
  form: Form;
}

/** 'padded' is singular but for blanks in its brackets, which RFC 9535 2.3.5.1 does not allow in a comparison. */
export type SegmentForm = 'singular' | 'padded' | 'plural' | 'descendant';

/** `Root` is '$', '@' or a variable such as '$order', and `Segments` a tuple. */
export interface Query<out Root, out Segments> {
  root: Root;
  segments: Segments;
}

export interface Literal<out Value> {
  literal: Value;
}

/** A string whose closing quote is not written yet, or is directly followed by the text `Cursor` gives. */
export interface StringLiteral<out Value, out Where> extends Literal<Value> {
  where: Where;
}

/** A variable without segments; `Name` has its dollar. */
export interface Variable<out Name = unknown> {
  variable: Name;
}

/** An operand that is faulty or has a hole, and so can be anything. */
export interface Unread {
  unread: true;
}

/** A function of the user's, with its kind of result and the type that its `call` returns. */
export interface Extension<out Name, out Kind, out Returned> {
  extension: Name;
  kind: Kind;
  returned: Returned;
}

/** `Name` is a name in the function table, however it is written, or an `Extension`. `Values` are the arguments. */
export interface Call<out Name, out Values> {
  function: Name;
  values: Values;
}

export interface Comparison<out Left, out Operator, out Right> {
  left: Left;
  operator: Operator;
  right: Right;
}

export interface Not<out Test> {
  not: Test;
}

/** `&&`. `Tests` is a union, since their order does not change what can pass. */
export interface AllOf<out Tests> {
  all: Tests;
}

/** `||`. */
export interface AnyOf<out Tests> {
  any: Tests;
}

/** What a parser knows besides the text: the functions that may be called, and how deep it is. */
export interface Scope<out Functions = unknown, out Depth extends unknown[] = unknown[]> {
  functions: Functions;
  depth: Depth;
}
