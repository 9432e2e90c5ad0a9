export { JSONPath, JSONPathClass } from './api';
export type { JSONPathCallable, JSONPathType } from './api';
export type {
  AnyInput,
  ContextItem,
  EvalClass,
  EvaluatedResult,
  ExpressionArray,
  JSONPathOptionsAutoStart,
  JSONPathOtherTypeCallback,
  ParentProperty,
  ParentValue,
  PreferredOutput,
  SafeScriptType,
  SandboxCallback,
  SandboxPropertyValue,
  SandboxType,
  ScriptType,
  UnknownResult,
  ValueType,
} from './aliases';
export type {
  EvalCallback,
  EvalValue,
  JSONPathCallback,
  JSONPathOptions,
  OtherTypeCallback,
  PathType,
  ResultType,
  ReturnObject,
  ScriptConstructor,
} from './options';
