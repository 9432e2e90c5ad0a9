export type { Invalid } from '../../types/diagnostics/findings';
export type { Path, PathInput, Paths, PathsTo, PathValue, ValidPath } from '../../types/dot';
export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, toKeys, unset, unsetIn } from './access';
