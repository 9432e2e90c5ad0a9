export { PathError, PathLimitError, PathSyntaxError, PathWriteError } from '../errors';
export { get, has, set, setIn, toKeys, unset, unsetIn } from './access';
