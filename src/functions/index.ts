export { functions } from '../library/all';
export type { LibraryFunction } from '../library/define';
export * from '../library/lists';
export * from '../library/numbers';
export * from '../library/text';
export * from '../library/values';
