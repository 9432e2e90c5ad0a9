import type { WithLibrary } from '../functions/lookup';
import type { Context, ContextOf } from '../query/context';
import type { IsPattern } from '../text/scan';
import type { FunctionsOf, OmitsOf, Overridden, VariablesOf } from './options';

/** What a part of a spec can refer to. `Current` is `@` and `Key` is `key(@)`; `Key` is `false` where there is no `@`. */
export interface Scope<
  out Within extends Context = Context,
  out Current = unknown,
  out Key = unknown,
  out Functions = unknown,
  out Omits = unknown,
> {
  within: Within;
  current: Current;
  key: Key;
  functions: Functions;
  /** The option `omitUndefined`. */
  omits: Omits;
}

// Through these aliases an interface gets its arguments computed. Written in place, they would be computed again each
// time that it is tested.
type ScopeOf<Within extends Context, Current, Key, Functions, Omits> = Scope<Within, Current, Key, Functions, Omits>;
type LibraryAnd<Own> = WithLibrary<Own>;

/** The scope at the top of a spec; `Names` are the user's functions, if `Options` does not have them. */
export type Top<Data, Options, Names> = ScopeOf<
  ContextOf<Data, VariablesOf<Options>>,
  unknown,
  false,
  LibraryAnd<FunctionsOf<Options, Names>>,
  OmitsOf<Options>
>;

/** A scope inside `At`. */
export type Inner<At extends Scope, Within extends Context, Current, Key> = ScopeOf<
  Within,
  Current,
  Key,
  At['functions'],
  At['omits']
>;

/** `Variables` with `Value` under `Name`, which hides any variable of that name. */
export type Binding<Variables, Name, Value> = Name extends string
  ? IsPattern<Name> extends true
    ? unknown
    : Overridden<Variables, { [Bound in Name]: Value }>
  : unknown;
