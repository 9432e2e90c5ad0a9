import type { List, Present } from '../data/shapes';
import type { Mistake } from '../diagnostics/findings';
import type { Offered, ParameterAt } from './call';
import type { Parameter } from './parameters';
import type { FunctionTable } from './table';

/** The mistake of an argument that the function `Name` can never use; `Given` has the types of the arguments. */
export type CheckArguments<Name, Given extends List> = Name extends keyof FunctionTable
  ? { [Index in keyof Given]: CheckArgument<Name, Index, ParameterAt<Name, Index>, Given[Index]> }[number]
  : never;

type CheckArgument<Name extends string, Index, Wanted extends Parameter, Given> = unknown extends Wanted['takes']
  ? never
  : CanFit<Offered<Wanted, Given>, Wanted['takes']> extends false
    ? Mistake<`${Subject<Wanted['kind'], Index>} of ${Name}() is never ${Wanted['words'] & string}`>
    : never;

// Nothing can be said of the elements of an empty array.
type CanFit<Given, Wanted> = [Present<Given>] extends [never]
  ? true
  : true extends Overlap<Given, Wanted>
    ? true
    : false;

type Overlap<Given, Wanted> = Given extends Wanted ? true : Wanted extends Given ? true : never;

type Subject<Kind, Index> = Kind extends 'list'
  ? 'an item'
  : Index extends keyof Ordinals
    ? `the ${Ordinals[Index]} argument`
    : 'an argument';

interface Ordinals {
  '0': 'first';
  '1': 'second';
  '2': 'third';
}
