import type { Anything, IsOpen, Leaf, List } from './shapes';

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
    : IsTuple<Data> extends true
      ? Extract<EachDeclared<Data>, Data>
      : Data & { readonly [Symbol.species]?: 'declared' };

// In an intersection a tuple would lose its positions, so its elements have the mark.
type EachDeclared<Tuple> = { [Index in keyof Tuple]: Declared<Tuple[Index]> };

type IsTuple<Data> = Data extends List
  ? '0' extends keyof Data
    ? true
    : Data extends readonly [...List, unknown]
      ? true
      : false
  : false;

/** Whether `Data` has the mark of `Declared`. */
export type IsDeclared<Data> = Anything extends Data ? false : HasMark<keyof Exclude<Marked<Data>, Leaf>>;

type Marked<Data> = Data extends List ? (IsTuple<Data> extends true ? Data[number] : Data) : Data;

// A type with an index signature for symbols has that key too, and so does `never`.
type HasMark<Keys> = symbol extends Keys ? false : typeof Symbol.species extends Keys ? true : false;
