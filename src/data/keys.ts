/** One step of a path: a string names a member, a number indexes an array. */
export type Key = string | number;
