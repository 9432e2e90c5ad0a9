// RFC 9535 2.4.3: the well-typedness of operands and calls. Each check gives `Rest` back, or a fault at `Start`.
import type { List } from '../data/shapes';
import type { NearName } from '../diagnostics/near';
import type { Callable } from '../functions/lookup';
import type { ParameterAt } from '../functions/call';
import type { FunctionTable, LibraryName } from '../functions/table';
import type { Fault } from '../text/scan';
import type { Call, Literal, Query, Variable } from './tree';

/** Checks that `Operand` may stand where a `Wanted` must. */
export type CheckOperand<Operand, Wanted, Rest, Start> = Rest extends string
  ? OrFault<Objection<Operand, Wanted>, Rest, Start>
  : Rest;

type OrFault<Reason, Rest, Start> = [Reason] extends [never] ? Rest : Fault<Reason, Start>;

/** Checks the arguments of a function in the table. Those of a user's function are checked at run time. */
export type CheckCall<Name, Values extends List, Rest, Start> = Name extends keyof FunctionTable
  ? { [Index in keyof Values]: never } extends FunctionTable[Name]['parameters']
    ? OrFault<
        FirstOf<{ [Index in keyof Values]: Objection<Values[Index], ParameterAt<Name, Index>['kind']> }>,
        Rest,
        Start
      >
    : Fault<`${Name}() takes ${Arity<FunctionTable[Name]['parameters']>}`, Start>
  : Rest;

type FirstOf<Reasons> = Reasons extends [infer Reason, ...infer Later]
  ? [Reason] extends [never]
    ? FirstOf<Later>
    : Reason
  : never;

type Counts = ['no', 'one', 'two', 'three'];

type Arity<Parameters extends List> = number extends Parameters['length']
  ? 'one argument or more'
  : Required<Parameters>['length'] extends infer Most extends number
    ? Exclude<Parameters['length'], Most> extends infer Least extends number
      ? `${[Least] extends [never] ? '' : `${Counts[Least]} or `}${Counts[Most]} argument${Most extends 1 ? '' : 's'}`
      : never
    : never;

/** The reason for a call of `Name`, which is not among the functions. */
export type UnknownFunction<Name extends string, Functions> = Name extends LibraryName
  ? `unknown function ${Name}(); import { ${Name} } from 'typath/functions' and pass it in the option functions`
  : NearName<Callable<Functions>, Name> extends infer Near extends string
    ? `unknown function ${Name}(); ${[Near] extends [never] ? '' : `did you mean ${Near}()? If not, `}pass it in the option functions`
    : never;

type Objection<Operand, Wanted> = Wanted extends 'current'
  ? Operand extends Query<'@', []>
    ? never
    : 'key() takes exactly @'
  : Operand extends Query<unknown, infer Segments extends { form: unknown }[]>
    ? Wanted extends 'value'
      ? NotSingular<Segments[number]['form']>
      : never
    : Operand extends Call<infer Name extends keyof FunctionTable, unknown>
      ? Complaint<`the result of ${Name}()`, FunctionTable[Name]['kind'], Wanted>
      : Operand extends { all: unknown }
        ? Complaint<'a test', 'logical', Wanted>
        : Operand extends Literal<unknown>
          ? Complaint<'a literal', 'value', Wanted>
          : Operand extends Variable<unknown>
            ? Complaint<'a variable', 'value', Wanted>
            : never;

type NotSingular<Forms> = [Forms] extends ['singular']
  ? never
  : [Forms] extends ['singular' | 'padded']
    ? 'a singular query has no blanks inside its brackets'
    : 'only a singular query, of names and indices, gives a value';

type Complaint<Subject extends string, Kind extends keyof Places, Wanted> = Wanted extends Places[Kind]
  ? never
  : `${Subject} ${Complaints[Wanted & keyof Complaints]}`;

/** Where each kind of result may stand. */
interface Places {
  value: 'value' | 'list';
  logical: 'logical';
  nodes: 'nodes' | 'list' | 'logical';
}

interface Complaints {
  logical: 'must be compared';
  value: 'is not a value';
  nodes: 'is not a query';
  list: 'is not a query or a value';
}
