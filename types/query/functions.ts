// RFC 9535 2.4.3: the well-typedness of operands and calls. Each check gives `Rest` back, or a fault at `Start`.
import type { Fault } from '../text/scan';
import type { Call, Query } from './tree';

interface Signatures {
  length: { parameters: ['value']; result: 'value' };
  count: { parameters: ['nodes']; result: 'value' };
  match: { parameters: ['value', 'value']; result: 'logical' };
  search: { parameters: ['value', 'value']; result: 'logical' };
  value: { parameters: ['nodes']; result: 'value' };
}

export type StandardFunction = keyof Signatures;

/** Checks that `Operand` may stand where a `Wanted` must. */
export type CheckOperand<Operand, Wanted, Rest, Start> = Rest extends string
  ? [Objection<Operand, Wanted>] extends [never]
    ? Rest
    : Fault<Objection<Operand, Wanted>, Start>
  : Rest;

/** Checks the arguments of a standard function. Those of a user's function are checked at run time. */
export type CheckCall<Name, Values extends unknown[], Rest, Start> = Name extends StandardFunction
  ? Signatures[Name]['parameters'] extends infer Wanted extends unknown[]
    ? Values['length'] extends Wanted['length']
      ? CheckOperand<Values[number], Wanted[number], Rest, Start>
      : Fault<`${Name}() takes ${Wanted['length'] extends 1 ? 'one argument' : 'two arguments'}`, Start>
    : never
  : Rest;

type Objection<Operand, Wanted> =
  Operand extends Query<unknown, infer Segments extends { form: unknown }[]>
    ? Wanted extends 'value'
      ? NotSingular<Segments[number]['form']>
      : never
    : Operand extends Call<infer Name, unknown>
      ? Name extends StandardFunction
        ? Signatures[Name]['result'] extends Wanted
          ? never
          : `the result of ${Name}() ${Complaints[Wanted & keyof Complaints]}`
        : never
      : Operand extends { all: unknown }
        ? `a test ${Complaints[Wanted & keyof Complaints]}`
        : Wanted extends 'value'
          ? never
          : `a literal ${Complaints[Wanted & keyof Complaints]}`;

type NotSingular<Forms> = [Forms] extends ['singular']
  ? never
  : [Forms] extends ['singular' | 'padded']
    ? 'a singular query has no blanks inside its brackets'
    : 'only a singular query, of names and indices, gives a value';

interface Complaints {
  logical: 'must be compared';
  value: 'is not a value';
  nodes: 'is not a query';
}
