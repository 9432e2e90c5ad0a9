export type { Invalid } from '../../types/diagnostics/findings';
export type { Path, PathInput, PathValue, ValidPath } from '../../types/tiny';
export type { Paths, PathsTo } from '../../types/data/enumerate';
export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, unset, unsetIn } from './access';
