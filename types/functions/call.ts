import type { Anything, List, Present } from '../data/shapes';
import type { Extension } from '../query/tree';
import type { Parameter } from './parameters';
import type { Items, NothingUnless } from './results';
import type { FunctionTable, ResultKind } from './table';

/** The type of a call with arguments of the types `Given`; for a `nodes` result, that of one node. */
export type CallResult<Name, Given extends List, Key> = Name extends keyof FunctionTable
  ? | FunctionTable<Given, Key>[Name]['result']
    | (FunctionTable[Name]['kind'] extends 'value' ? Misfit<Name, Given> : never)
  : Name extends Extension<unknown, infer Kind, infer Returned>
    ? ExtensionResult<Kind, Returned>
    : never;

/** `undefined` where an argument may not be what its parameter takes. */
type Misfit<Name extends keyof FunctionTable, Given extends List> = {
  [Index in keyof Given]: NothingUnless<
    Offered<ParameterAt<Name, Index>, Given[Index]>,
    ParameterAt<Name, Index>['takes']
  >;
}[number];

/** What a function looks at in an argument: the value, or the items of a list. */
export type Offered<Wanted extends Parameter, Given> = Wanted['kind'] extends 'list' ? Items<Given> : Given;

/** The parameter of the function `Name` for the argument at `Index`, which is a key of a tuple. */
export type ParameterAt<Name extends keyof FunctionTable, Index> = Declared<FunctionTable[Name]['parameters'], Index>;

type Declared<Parameters extends List, Index> = (
  Index extends keyof Parameters ? Parameters[Index] : Parameters[number]
) extends infer Found
  ? Found extends Parameter
    ? Found
    : never
  : never;

type ExtensionResult<Kind, Returned> = [ResultKind] extends [Kind]
  ? unknown
  : Kind extends 'logical'
    ? boolean
    : Kind extends 'nodes'
      ? Returned extends List
        ? Present<Returned[number]>
        : unknown
      : Returned extends void
        ? Anything extends Returned
          ? Returned
          : undefined
        : Returned;
