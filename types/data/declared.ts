import type { Anything, IsOpen, Leaf } from './shapes';

// The mark is written in place and under a built-in symbol that no instance has. So the compiler can spell it in a
// user's declaration files, and it is no member that a path could name.
/**
 * `Data`, with your word that `..` meets only the members that it declares; see `declared`.
 * @example
 * const images = (deployment: Declared<Deployment>) => query(deployment, '$..containers[*].image'); // string[]
 */
export type Declared<Data> = Data extends Leaf
  ? Data
  : IsOpen<Data> extends true
    ? Data
    : Data & { readonly [Symbol.species]?: 'declared' };

/** Whether `Data` has the mark of `Declared`. */
export type IsDeclared<Data> = Anything extends Data ? false : HasMark<keyof Exclude<Data, Leaf>>;

type HasMark<Keys> = symbol extends Keys ? false : typeof Symbol.species extends Keys ? true : false;
