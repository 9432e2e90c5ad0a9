// Finds what a name in a call stands for. `Functions` is the type of the option `functions`, or only a union of names.
import type { Anything } from '../data/shapes';
import type { Extension } from '../query/tree';
import type { FunctionTable, LibraryName, ResultKind, StandardFunction } from './table';

/** The functions of a spec: the user's `Own`, and then the library. */
export interface WithLibrary<out Own> {
  '(own)': Own; // No function can have such a name.
}

/** The name in the function table or the `Extension` that `Name` calls; `never` if there is none. */
export type Callee<Name, Functions> = Name extends StandardFunction
  ? Name
  : Anything extends Functions
    ? Opaque<Name>
    : [Functions] extends [string]
      ? Listed<Name, Functions>
      : Functions extends WithLibrary<infer Own>
        ? OrLibrary<Callee<Name, Own>, Name>
        : Name extends keyof Functions
          ? Described<Name, NonNullable<Functions[Name]>>
          : never;

type Opaque<Name> = Extension<Name, ResultKind, unknown>;

type Listed<Name, Names> = Name extends Names ? Opaque<Name> : never;

type OrLibrary<Found, Name> = [Found] extends [never] ? (Name extends LibraryName ? Name : never) : Found;

type Described<Name, Definition> = unknown extends Definition
  ? Opaque<Name>
  : [Definition] extends [{ library: infer Original extends LibraryName }]
    ? OneOf<Original> extends true
      ? Original
      : Opaque<Name>
    : [Definition] extends [{ result: infer Kind extends ResultKind; call: (...values: never) => infer Returned }]
      ? OneOf<Kind> extends true
        ? Extension<Name, Kind, Returned>
        : Opaque<Name>
      : Opaque<Name>;

type OneOf<Arm, All = Arm> = Arm extends unknown ? ([All] extends [Arm] ? true : false) : never;

/** The kind of result of a callee; all three where it is not known. */
export type KindOf<Name> = Name extends keyof FunctionTable
  ? FunctionTable[Name]['kind']
  : Name extends Extension<unknown, infer Kind, unknown>
    ? Kind
    : never;

/** The names that can be called, as far as they are known. */
export type Callable<Functions> =
  | StandardFunction
  | (Functions extends string
      ? Functions
      : Functions extends WithLibrary<infer Own>
        ? LibraryName | Callable<Own>
        : keyof Functions);
