import type { QueryValue, ValidQuery } from '../../types/query';
import type { CompileOptionsFor, NoOptions, OptionsFor } from '../../types/query/options';
import type { PathNode } from '../data/path-writer';
import type { FunctionExtension } from '../syntax/signatures';
import type { RunOptions } from './run';
import type { Warning } from './warnings';

/** `QueryOptions`, in a form from which the compiler learns the names of the functions. */
export interface OptionsWith<Names extends string> extends RunOptions {
  /** Functions for filters, beside the five of the RFC. */
  readonly functions?: { readonly [Name in Names]: FunctionExtension } | undefined;
}

/**
 * Takes no argument, but lets the compiler infer `Passed` from it. An object that holds a function without annotations
 * is read only after the path is checked; through the mapped type its other members are known before.
 */
export type Learn<Passed> = [Passed] extends [unknown] ? never : Passed & { [Key in keyof Passed]: Passed[Key] };

/**
 * A query that is parsed once. It runs on any data, or only on `Data` if it was compiled for that.
 * @example
 * const titles = compile('$.books[*].title');
 * titles.query({ books: [{ title: 'Sult' }] }); // ['Sult']
 */
export interface CompiledQuery<P extends string = string, Data = unknown, Options = unknown> {
  /** Whether the query has only names and indices, and so matches at most once. */
  readonly singular: boolean;
  /** The patterns in the query that can never match, each with what to write. */
  readonly warnings: readonly Warning[];
  /** The values that match. */
  query<Given extends Data = Data, Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Given, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): Result<Given, P, Options, Caller>[];
  /** The first value that matches, or `undefined`. */
  first<Given extends Data = Data, Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Given, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): Result<Given, P, Options, Caller> | undefined;
  /** Whether anything matches. */
  exists<Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Data, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): boolean;
  /** The matches, each with its place. */
  nodes<Given extends Data = Data, Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Given, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): PathNode<Result<Given, P, Options, Caller>>[];
  /** The normalized paths of the matches. */
  paths<Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Data, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): string[];
  /** The matches, each with its place, found as they are asked for. */
  iterate<Given extends Data = Data, Caller = unknown, const Passed = None<Caller>>(
    this: Receiver<Caller>,
    data: Input<Given, P, Data, Options, Passed, Caller>,
    options?: CallOptions<Passed>,
  ): IterableIterator<PathNode<Result<Given, P, Options, Caller>>>;
}

// The types below are written out in the declarations of a user who exports a method, so they use public names only.

/** Takes any `this`. From a compiled query it infers `Caller`, which so tells that no type arguments were given. */
type Receiver<Caller> = [Caller] extends [unknown] ? unknown : { readonly singular: Caller };

/** The twin of `NoOptions`. */
type None<Caller> = unknown extends Caller ? unknown : undefined;

/** The options of a call, or the index that `map` passes in their place. The last arm is the twin of `Learn`. */
type CallOptions<Passed> = RunOptions | number | ([Passed] extends [unknown] ? never : Passed);

// To compare two compiled queries, the compiler puts `any` for the type parameters of their methods. The first branch
// of these two types is what it then sees, so that a compiled query can be kept as a plain `CompiledQuery`.

/** One result. A call may bind the variables anew, so those of `Options` do not narrow it. */
type Result<Given, P extends string, Options, Caller> = 0 extends 1 & Caller
  ? unknown
  : QueryValue<Given, P, unknown extends Options ? unknown : [Options, unknown]>;

/** The data of a call, or why the query cannot run with the variables that it has in that call. */
type Input<Given, P extends string, Data, Options, Passed, Caller> = 0 extends 1 & Caller
  ? [P, Data, Options]
  : unknown extends Options
    ? Exactly<Given, Data>
    : P extends ValidQuery<Data, P, string, [Options, Passed]>
      ? Exactly<Given, Data>
      : ValidQuery<Data, P, string, [Options, Passed]>;

// Nothing is inferred from data of a declared type, so the results follow that type and not the argument.
type Exactly<Given, Data> = unknown extends Data ? Given : Data;

/**
 * What `compile<Data>()` gives: a `compile` for queries on `Data`.
 * @example
 * const forShop: CompileFor<Shop> = compile<Shop>();
 */
export type CompileFor<Data> = <
  P extends string,
  Given extends string = never,
  Known extends string = Given,
  Caller = unknown,
  const Passed = NoOptions<Caller>,
  Options = CompileOptionsFor<P, Passed, Caller>,
>(
  this: Caller,
  path: ValidQuery<Data, P, Known, Options>,
  options?: OptionsWith<Given> | Learn<Passed>,
) => CompiledQuery<P, Data, OptionsFor<P, Passed, Caller>>;
