import type { List } from '../data/shapes';
import type { Input, ValidForAll } from '../data/write';
import type { Invalid } from '../diagnostics/findings';
import type { IfGeneric } from '../data/generic';
import type { Access, CheckFound, CheckKeys, CheckText, RootInPlace } from './check';
import type { ParsePath } from './parse';
import type { QuickWalk } from './quick-walk';
import type { Reached, Walk } from '../data/walk';
import type { Taken } from '../text/scan';

/**
 * What `get` and `set` take as a path: a string, or an array of keys.
 * @example
 * const paths: Path[] = ['$.users[0].name', ['users', 0, 'name']];
 */
export type Path = string | readonly [] | readonly Key[];

// Any string or number. Naming a template and a literal makes the compiler keep the literal types of an array's keys.
type Key = (string & {}) | `$${string}` | (number & {}) | 0;

/**
 * The path parameter of `get`, for your own functions; with `'write'` that of `set`, with `'copy'` that of `setIn`.
 * @example
 * const setting = <P extends string>(path: ValidPath<Config, P>) => get(config, path);
 */
export type ValidPath<Data, P extends Path, Use extends Access = 'read'> = [P] extends [unknown]
  ? (P extends unknown ? Report<Data, P, Use>['accepted'] : never) | IfGeneric<P>
  : P; // The last `P` is never taken, but lets the compiler infer it.

/**
 * What `get` returns for a path, with `undefined` where the value can be missing.
 * @example
 * type Height = PathValue<{ mast?: { height: number } }, '$.mast.height'>; // number | undefined
 */
export type PathValue<Data, P extends Path> = Report<Data, P, 'read'>['value'];

/**
 * What `set` and `setIn` take as the value for a path.
 * @example
 * type Height = PathInput<{ mast?: { height: number } }, '$.mast.height'>; // number
 */
export type PathInput<Data, P extends Path> = ValidForAll<
  P extends unknown ? [Report<Data, P, 'read'>['input']] : never
>;

// For a known `Data` this is the report on all of it. For a type parameter or `this`, the compiler falls back on the
// constraint, which it puts in for `Arm` alone while `Known` stays `unknown`. A public type reads its member as its
// outermost step, and so keeps its own name in a user's declarations for as long as `Data` or `P` is generic.
type Report<Arm, P, Use, Data = Arm> = P extends unknown
  ? Arm extends infer Constraint
    ? [Data] extends [infer Known]
      ? PathReport<unknown extends Known ? Constraint : Known, P, Use>
      : never
    : never
  : never;

// The members of an interface are computed only when they are asked for.
interface PathReport<in out Data, in out P, in out Use> {
  // The wide cases are settled before `Data` is looked at, because the compiler tries `Path` itself on every call.
  accepted: P extends string
    ? string extends P
      ? P
      : Quick<Data, P> extends Reached<unknown, infer Parent, infer Name>
        ? CheckFound<Data, P, Use, Parent, Name>
        : CheckText<Data, P, Use>
    : P extends readonly [unknown, ...List]
      ? CheckKeys<Data, P, Use>
      : [P, Use] extends [readonly [], 'write']
        ? Invalid<RootInPlace>
        : P;
  value: Quick<Data, P> extends Reached<infer Value, unknown, unknown> ? Value : ValueOf<Follow<Data, P>, Data>;
  input: InputOf<Quick<Data, P> extends false ? Follow<Data, P> : Quick<Data, P>>;
}

type Quick<Data, P> = P extends `$.${infer Rest}` ? QuickWalk<Data, Rest> : false;

type Follow<Data, P> = P extends List
  ? number extends P['length']
    ? false
    : Walk<Data, P>
  : ParsePath<P> extends Taken<infer Keys, ''>
    ? Walk<Data, Keys>
    : false;

type ValueOf<Result, Data> =
  Result extends Reached<infer Value, unknown, unknown> ? Value : unknown extends Data ? Data : unknown;

type InputOf<Result> =
  Result extends Reached<infer Value, infer Parent, infer Key>
    ? [Key] extends [never]
      ? Value
      : Input<Parent, Key>
    : unknown;
