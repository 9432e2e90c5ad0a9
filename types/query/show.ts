// The parts of a query, and types, as a sentence shows them.
import type { Anything, List } from '../data/shapes';
import type { ShowKey } from '../diagnostics/spelling';
import type { IsPattern } from '../text/scan';
import type { Plain } from './compare';
import type * as Tree from './tree';

/** The place that a segment leads to from `Parent`, which is another place or a start such as '$'. */
export interface Place<out Parent, out Segment> {
  parent: Parent;
  segment: Segment;
}

/** A place as a path, in which `[*]` stands for all that is not one name or index. Only a mistake pays for this. */
export type ShowPlace<At, Tail extends string = ''> =
  At extends Place<infer Parent, Tree.Segment<infer Selectors, infer Form>>
    ? ShowPlace<Parent, `${ShowSegment<Selectors, Form>}${Tail}`>
    : `${At & string}${Tail}`;

/** The place whose children a segment of this `Form` selects. */
export type ShowParent<At, Form> = ShowPlace<At, Dots<Form>>;

type ShowSegment<Selectors, Form> = `${Dots<Form>}${ShowSelectors<Selectors, Form>}`;

type Dots<Form> = Form extends 'descendant' ? '..' : '';

type ShowSelectors<Selectors, Form, All = Selectors> = Selectors extends { name: infer Key } | { index: infer Key }
  ? [All] extends [Selectors]
    ? [Form, ShowKey<Key>] extends ['descendant', `.${infer Name}`]
      ? Name
      : ShowKey<Key>
    : '[*]'
  : '[*]';

/** A query, a literal, a variable or a call. */
export type ShowOperand<Operand> =
  Operand extends Tree.Query<infer Start extends string, infer Segments>
    ? ShowSegments<Segments, Start>
    : Operand extends Tree.Literal<infer Value>
      ? ShowLiteral<Value>
      : Operand extends Tree.Variable<infer Name extends string>
        ? Name
        : Operand extends Tree.Call<infer Name, infer Values>
          ? `${ShowCallee<Name>}(${ShowArguments<Values>})`
          : '...';

type ShowSegments<Segments, Shown extends string> = Segments extends [
  Tree.Segment<infer Selector, infer Form>,
  ...infer Later,
]
  ? ShowSegments<Later, `${Shown}${ShowSegment<Selector, Form>}`>
  : Shown;

type ShowCallee<Name> =
  Name extends Tree.Extension<infer Written extends string, unknown, unknown> ? Written : Name & string;

type ShowArguments<Values, Shown extends string = ''> = Values extends [infer Next, ...infer Later]
  ? ShowArguments<Later, `${Shown}${Shown extends '' ? '' : ', '}${ShowOperand<Next>}`>
  : Shown;

/** The value of a literal, which may be a hole. */
export type ShowLiteral<Value> = Value extends null
  ? 'null'
  : Value extends string
    ? IsPattern<Value> extends true
      ? 'this string'
      : `'${Value}'`
    : number extends Value
      ? 'a number'
      : `${Value & (number | boolean)}`;

/** A type in words: its one value, or its kind. `null` and nothing are passed over where there is more. */
export type ShowType<Value> = Anything extends Value
  ? 'of any type'
  : [Value] extends [null | undefined]
    ? [Value] extends [undefined]
      ? 'nothing'
      : 'null'
    : OnlyOr<ShowValue<NonNullable<Value>>, OnlyOr<ShowKind<NonNullable<Value>>, 'of other types'>>;

type ShowValue<Value> = Value extends string | number | boolean
  ? IsPattern<`${Plain<Value> & (string | number | boolean)}`> extends true
    ? ShowKind<Value>
    : ShowLiteral<Plain<Value>>
  : ShowKind<Value>;

type ShowKind<Value> = Value extends string
  ? 'a string'
  : Value extends number | bigint
    ? 'a number'
    : Value extends boolean
      ? 'a boolean'
      : Value extends Date
        ? 'a Date'
        : Value extends List
          ? 'an array'
          : 'an object';

/** `Words` if that is one text, and not a union. */
type OnlyOr<Words, Otherwise, All = Words> = Words extends string ? ([All] extends [Words] ? Words : Otherwise) : never;
