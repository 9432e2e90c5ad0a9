/**
 * The index of each field in a node.
 * @example
 * node[KEYS.valueType]; // 'number'
 */
export const KEYS = { id: 0, depth: 1, group: 2, arrayPosition: 3, name: 4, value: 5, valueType: 6, links: 7 } as const;

/**
 * The `type` of each kind of item that a custom function takes and gives.
 * @example
 * const one: tStack = { type: eStackTypesObject.number, value: 1 };
 */
export const eStackTypesObject = { boolean: 'boolean', nodes: 'nodes', number: 'number', string: 'string' } as const;

/** What a field of a node holds where it does not apply. */
export const NONE = '_';
