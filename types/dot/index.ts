import type { Accepted } from '../path/check';
import type { Access } from '../path/check-write';
import type { AnyKey } from '../path/follow';
import type { Listed } from '../path/listed';
import type { Read, Written } from '../path/values';

/**
 * What `get` and `set` take as a path: a dotted string, or an array of keys.
 * @example
 * const paths: Path[] = ['users[0].name', ['users', 0, 'name']];
 */
export type Path = string | readonly [] | readonly AnyKey[];

/**
 * The path parameter of `get`, for your own functions; with `'write'` that of `set`, with `'copy'` that of `setIn`.
 * @example
 * const setting = <P extends string>(path: ValidPath<Config, P>) => get(config, path);
 */
export type ValidPath<Data, P extends Path, Use extends Access = 'read'> = [P] extends [unknown]
  ? Accepted<Data, P, Use, 'dotted'>['accepted']
  : P; // The last `P` is never taken, but lets the compiler infer it.

/**
 * What `get` returns for a path, with `undefined` where the value can be missing.
 * @example
 * type Height = PathValue<{ mast?: { height: number } }, 'mast.height'>; // number | undefined
 */
export type PathValue<Data, P extends Path> = Read<Data, P, 'dotted'>['value'];

/**
 * What `set` and `setIn` take as the value for a path.
 * @example
 * type Height = PathInput<{ mast?: { height: number } }, 'mast.height'>; // number
 */
export type PathInput<Data, P extends Path> = Written<Data, P, 'dotted'>['input'];

/**
 * Every path of up to `Depth` segments that `get` takes on `Data`, with an index as `.${number}`; the default is 5.
 * @example
 * type Column = Paths<{ id: number; at: [Date] }>; // 'id' | 'at' | 'at.0'
 */
export type Paths<Data, Depth extends number = never> = Listed<Data, unknown, Depth, 'dotted'>['paths'];

/**
 * The `Paths` on which `get` gives a `Value`; allow `undefined` for those that can be missing.
 * @example
 * type Amount = PathsTo<{ id: string; cost: { net: number } }, number>; // 'cost.net'
 */
export type PathsTo<Data, Value, Depth extends number = never> = Listed<Data, Value, Depth, 'dotted'>['paths'];
