export type { Invalid } from '../../types/diagnostics/findings';
export type { Path, PathInput, Paths, PathsTo, PathValue, ValidPath } from '../../types/tiny';
export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, unset, unsetIn } from './access';
