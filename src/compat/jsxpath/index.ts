import { eStackTypesObject, KEYS } from './constants';
import { nodesOps } from './nodes-ops';
import { runPath, runPaths } from './run-path';

export type { tNode, tNodesState, tPathWithCallBack, tRunPathResult, tRunPathsInput, tStack } from './types';
export { eStackTypesObject, KEYS, nodesOps, runPath, runPaths };

/**
 * The named exports as one object.
 * @example
 * jsxpath.runPath('1 + 2', { json: {} }); // 3
 */
const jsxpath = { eStackTypesObject, KEYS, nodesOps, runPath, runPaths };
export default jsxpath;
