/**
 * Whether `Value` is `never`. Written in place as `[Step<Data>] extends [never]`, the step would be computed again
 * without the constraints of the type parameters in `Data`, and the test would stay open.
 */
export type IsNever<Value> = [Value] extends [never] ? true : false;
