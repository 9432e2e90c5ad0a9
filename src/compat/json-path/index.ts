export type { PointerValue } from '../../../types/compat/json-path';
export { create, JsonPath as default, executeSelectors, type JsonPath, parseSelector, resolve } from './api';
export type { Functions, Selector } from './functions';
