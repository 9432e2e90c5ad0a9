export type { Invalid } from './findings';
export type { Path, PathInput, PathValue, ValidPath } from './path';
export type { QueryValue, QueryValueOrUnknown, ValidQuery } from './query';
export type { Access } from './subset/check';
export type { Paths, PathsTo } from './paths';
export type { Resolved, ValidSpec } from './spec';
