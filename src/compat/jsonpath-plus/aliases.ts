// The other type names that versions 10 and 11 of the package export, so that code which imports them compiles.
import type { Loose } from '../../../types/compat/jsonpath';
import type { JSONPathOptions, ReturnObject, ScriptConstructor } from './options';

/**
 * The data of a query.
 * @example
 * const json: AnyInput = { a: 1 };
 */
export type AnyInput = Loose;

/**
 * The context that a user's evaluator is given.
 * @example
 * const current = (context: ContextItem) => context._$_v;
 */
export type ContextItem = Loose;

/**
 * What a user's evaluator returns.
 * @example
 * const passed: EvaluatedResult = true;
 */
export type EvaluatedResult = Loose;

/**
 * The steps of a path.
 * @example
 * const steps: ExpressionArray = ['$', 'books', 0];
 */
export type ExpressionArray = (string | number)[];

/**
 * Version 10's name for an `OtherTypeCallback`.
 * @example
 * const isDate: JSONPathOtherTypeCallback = (value) => value instanceof Date;
 */
export type JSONPathOtherTypeCallback = (...given: Loose[]) => void;

/**
 * The key of a match in its parent; `null` at the root.
 * @example
 * const key: ParentProperty = 0;
 */
export type ParentProperty = string | number | null;

/**
 * The array or object that holds a match.
 * @example
 * const parent: ParentValue = [1];
 */
export type ParentValue = unknown;

/**
 * One result, of any `resultType`.
 * @example
 * const result: PreferredOutput = '/books/0';
 */
export type PreferredOutput = ReturnObject | string | number | boolean | null | unknown[] | Record<string, unknown>;

/**
 * The same as `ScriptType`.
 * @example
 * const engine: SafeScriptType = vm;
 */
export type SafeScriptType = ScriptType;

/**
 * A function of the sandbox.
 * @example
 * const isEven: SandboxCallback = (n) => n % 2 === 0;
 */
export type SandboxCallback = (...given: Loose[]) => Loose;

/**
 * A member of the sandbox.
 * @example
 * const limit: SandboxPropertyValue = 10;
 */
export type SandboxPropertyValue = Loose;

/**
 * The values and functions that expressions may use by name.
 * @example
 * const sandbox: SandboxType = { limit: 10 };
 */
export type SandboxType = Record<string, Loose>;

/**
 * What holds an evaluator class, as `node:vm` does.
 * @example
 * const engine: ScriptType = vm;
 */
export type ScriptType = { Script: ScriptConstructor };

/**
 * The result of a query whose type is not known.
 * @example
 * const result: UnknownResult = JSONPath({ path, json });
 */
export type UnknownResult = unknown;

/**
 * The name of a built-in type selector.
 * @example
 * const type: ValueType = 'integer';
 */
export type ValueType =
  | 'array'
  | 'BigInt'
  | 'boolean'
  | 'function'
  | 'integer'
  | 'jsonReference'
  | 'nonFinite'
  | 'null'
  | 'number'
  | 'object'
  | 'other'
  | 'Promise'
  | 'scalar'
  | 'string'
  | 'symbol'
  | 'undefined';

/**
 * An evaluator class in version 11, but an instance of one in version 10, where the class is `typeof EvalClass`.
 * @example
 * const evaluator: EvalClass = vm.Script;
 */
export type EvalClass = Loose;
export declare const EvalClass: ScriptConstructor;

/**
 * Options that give an object whose `evaluate` runs the query.
 * @example
 * const options: JSONPathOptionsAutoStart = { path: '$.a', json: {}, autostart: false };
 */
export interface JSONPathOptionsAutoStart extends JSONPathOptions {
  autostart: false;
}
