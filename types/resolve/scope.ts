import type { Anything } from '../data/shapes';
import type { WithLibrary } from '../functions/lookup';
import type { Context } from '../query/context';
import type { IsPattern } from '../text/scan';

/** What a part of a spec can refer to. `Current` is `@` and `Key` is `key(@)`; `Key` is `false` where there is no `@`. */
export interface Scope<
  out Within extends Context = Context,
  out Current = unknown,
  out Key = unknown,
  out Chosen extends Settings = Settings,
> {
  within: Within;
  current: Current;
  key: Key;
  settings: Chosen;
}

/** What is the same in all parts of a spec. `Omits` is the option `omitUndefined`. */
export interface Settings<out Functions = unknown, out Omits = unknown> {
  functions: Functions;
  omits: Omits;
}

/** The scope at the top of a spec. The user's functions are `Names`, and `Others` where the library has no such name. */
export type Top<Data, Options, Names, Others> = Scope<
  Context<Data, Option<Options, 'variables', unknown>>,
  unknown,
  false,
  Settings<WithLibrary<OwnFunctions<Option<Options, 'functions', unknown>, Names>, Others>, Omits<Options>>
>;

export type Option<Options, Name, Default> = Name extends keyof Options ? Exclude<Options[Name], undefined> : Default;

type OwnFunctions<Functions, Names> = [keyof Functions] extends [never] ? Names : Functions;

export type Omits<Options> = 'omitUndefined' extends keyof Options
  ? [Options['omitUndefined']] extends [true]
    ? true
    : true extends Options['omitUndefined']
      ? boolean
      : false
  : false;

/** `Variables` with `Value` under `Name`, which hides any variable of that name. */
export type Binding<Variables, Name, Value> = Name extends string
  ? IsPattern<Name> extends true
    ? unknown
    : Overridden<Variables, { [Bound in Name]: Value }>
  : unknown;

/** The variables `Earlier`, with those of `Later` in place of their namesakes. */
export type Overridden<Earlier, Later> = Later &
  (Anything extends Earlier
    ? Record<string, unknown>
    : { [Name in keyof Earlier as Exclude<Name, keyof Later>]: Earlier[Name] });
