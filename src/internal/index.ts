// What the code that unplugin-typath generates may import. It is not for use by hand, and changes with any version.
export { element, elementAt, hasMembers, member } from '../data/children';
export { atLeast, atMost, equal, greater, less, unequal } from '../data/compare';
export { descendDeep } from '../data/descent';
export { readKey } from '../data/read';
export { sliceRange } from '../data/slice';
export { readDottedKey } from '../dot/steps';
export { checkResults, outOfSteps, tooDeep } from '../limits/budget';
export { count, length, match, search, value } from '../query/functions/standard';
export { refuseRedefinition } from '../query/functions/table';
export { collectList, countAll, firstOf } from '../query/results';
export { createRun } from '../query/run';
