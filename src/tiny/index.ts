export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, unset, unsetIn } from './access';
