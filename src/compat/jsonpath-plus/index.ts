export { JSONPath, JSONPathClass } from './api';
export type {
  EvalCallback,
  EvalClass,
  JSONPathCallback,
  JSONPathOptions,
  OtherTypeCallback,
  PathType,
  ResultType,
  ReturnObject,
} from './options';
