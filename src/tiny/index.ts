export type { Invalid, Path, PathInput, Paths, PathsTo, PathValue, ValidPath } from '../../types';
export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, unset, unsetIn } from './access';
