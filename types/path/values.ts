// What a path reads, and what may be written there.
//
// A public type reads the member of one of these as its outermost step. While the path or the data is generic, that
// keeps the public name in messages and in a user's declarations, and the type is exact once they are known. Until
// then the compiler goes by the constraint, in which `Known` is `unknown`: that is the branch for generic code.
import type { ByConstraint, Fits, IsGeneric, Settled } from '../data/generic';
import type { Anything } from '../data/shapes';
import type { Reached, WalkEnd } from '../data/walk';
import type { Input, ValidForAll } from '../data/write';
import type { Follow, FollowConstraints } from './follow';
import type { KeyedMember } from './keyed';
import type { LeadsTo } from './listed';

/** What `get` returns for `P`. */
export type Read<Data, P, In, End extends WalkEnd = Follow<Data, P, In>> = [End['reached']] extends [infer Known]
  ? { value: unknown extends Known ? GenericValue<Data, P, In, Known> : End['value']; nothing: never }
  : never;

/** What `set` takes for `P`. */
export type Written<Data, P, In, End extends WalkEnd = Follow<Data, P, In>> = [NoInfer<End['reached']>] extends [
  infer Known,
]
  ? Writing<Data, P, In, Known, End>
  : never;

interface Writing<in out Data, in out P, in out In, in out Known, in out End> {
  input: unknown extends Known ? GenericInput<Data, P, In, Known> : InputAt<End>;
}

type InputAt<End> = ValidForAll<
  End extends Reached<infer Value, infer Parent, infer Key>
    ? [Key] extends [never]
      ? [Value]
      : [Input<Parent, Key>]
    : [unknown]
>;

type GenericValue<Data, P, In, Gate> =
  KeyedMember<Data, P, In, Gate> extends Settled<infer Member>
    ? Member
    : ValueByConstraint<Data, ByConstraint<P, Gate>, In>;

type ValueByConstraint<Data, P, In> =
  P extends LeadsTo<infer Owner, infer Value>
    ? Fits<Data, Owner, P> extends true
      ? Value
      : Fits<Data, Owner | null | undefined, P> extends true
        ? Value | undefined
        : unknown
    : FollowConstraints<Data, P, In>['value'];

// Whatever a generic path turns out to be, what was read there may be written there.
type GenericInput<Data, P, In, Gate> =
  IsGeneric<P, Gate> extends true
    ? | ValueReadAt<Data, P, In>
      | MemberInput<KeyedMember<Data, P, In, Gate>>
      | InputByConstraint<Data, ByConstraint<P, Gate>, In>
    : MemberInput<KeyedMember<Data, P, In, Gate>> | InputAt<FollowConstraints<Data, P, In>>;

// The compiler lets anything be assigned to `Read['value']` if its constraint is `unknown`. With an open key that may
// also be 'nothing', only what was read from the same data by the same path is left.
type ValueReadAt<Data, P, In> = Read<Data, P, In>[([P] extends [unknown]
  ? Settled<'value' | 'nothing'>
  : never)['settled']];

type MemberInput<Keyed> = Keyed extends Settled<infer Member> ? Member : never;

// A constraint such as `string` says nothing of the value, so any value will do only in data that takes any.
type InputByConstraint<Data, P, In> = [Extract<P, LeadsTo<never, unknown>>] extends [never]
  ? Fits<Anything, InputAt<FollowConstraints<Data, P, In>>, P> extends true
    ? Fits<Record<string, unknown>, Required<Data>, P> extends true
      ? unknown
      : never
    : InputAt<FollowConstraints<Data, P, In>>
  : P extends LeadsTo<infer Owner, infer Value>
    ? Fits<Data, Owner, P> extends true
      ? Fits<Anything, Value, P> extends true
        ? never
        : Value
      : never
    : never;
