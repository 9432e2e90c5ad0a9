// The names that start with `t` are those of jsxpath, so that its users' annotations keep compiling.
/* eslint-disable @typescript-eslint/no-explicit-any -- Code written for jsxpath reads its values without checks. */

/**
 * A node as custom functions see it; `KEYS` names its fields.
 * @example
 * const isNumber = (node: tNode) => node[KEYS.valueType] === 'number';
 */
export type tNode = [
  id: number,
  depth: number,
  group: number | string,
  arrayPosition: number | string,
  name: string,
  value: any,
  valueType: string,
  links: {
    readonly parentId: number | undefined;
    readonly childrenIds: number[];
    readonly descendantIds: number[];
    readonly ancestorIds: number[];
    readonly siblings: number[];
  },
];

/**
 * The nodes of a document, by id.
 * @example
 * const rootOf = (nodes: tNodesState) => nodes[1];
 */
export type tNodesState = Record<number, tNode>;

/**
 * An argument or the result of a custom function; `value` is a `tNode[]` where `type` is `'nodes'`.
 * @example
 * const twice = (item: tStack): tStack => ({ type: 'number', value: item.value * 2 });
 */
export type tStack = { type: 'nodes'; value: tNode[] } | { type: 'string' | 'number' | 'boolean'; value: any };

/**
 * The data that an expression runs on, and what it may refer to.
 * @example
 * const input: tRunPathsInput = { json: shop, variables: { limit: 10 } };
 */
export interface tRunPathsInput {
  json: unknown;
  /** Custom functions, which take the place of built-in ones of the same name. */
  functions?: Readonly<Record<string, (...items: tStack[]) => { type: string; value: unknown }>> | undefined;
  /** The values of `$name`. A string that contains `$` is an expression. */
  variables?: object | undefined;
  /** With `nodes`, a callback's result also has `nodes` and `nodesValue`. */
  outputOptions?: { nodes?: boolean | undefined } | undefined;
}

/**
 * What a callback receives: the value, or the message of the error.
 * @example
 * const report = ({ value, error }: tRunPathResult) => console.log(error ?? value);
 */
export interface tRunPathResult {
  path: string;
  /** That of the request. */
  description?: string | undefined;
  /** `[]` on an error. */
  value: any;
  error?: string;
  /** Every node of the document, by id. */
  nodes?: tNodesState;
  /** The nodes behind `value`; none where that is a string, number or boolean. */
  nodesValue?: tNode[];
}

/**
 * An expression with the callback for its result.
 * @example
 * const request: tPathWithCallBack = { path: 'count(/books/*)', then: ({ value }) => console.log(value) };
 */
export interface tPathWithCallBack {
  path: string;
  description?: string | undefined;
  /** `false` skips the expression and its callback. */
  active?: boolean | undefined;
  then(result: tRunPathResult): unknown;
  [key: string]: any;
}

/** The type of `nodesOps`. Where a `name` is given, only nodes of that name are returned. */
export interface NodesOps {
  readonly get: {
    /** From the parent up to the root. */
    ancestors(node: tNode, name?: string): tNode[];
    children(node: tNode, name?: string): tNode[];
    descendants(node: tNode, name?: string): tNode[];
    parent(node: tNode, name?: string): tNode | undefined;
    /** The other members of the same object. */
    siblings(node: tNode, name?: string): tNode[];

    // The rest search the document of the running expression, and so work inside a custom function or a callback.
    root(): tNode;
    byName(name: string): tNode[];
    /** The members of the object with this number. */
    byGroup(group: number | string): tNode[];
    byParentId(id: number): tNode[];
    byDepth(depth: number): tNode[];
    /** The nodes with these ids, or all nodes. */
    nodeList(ids?: readonly number[]): tNode[];
  };
  /** The JSON value of each node. */
  reconstruct(nodes: readonly tNode[]): any[];
  readonly test: NodesOps['tests'];
  readonly tests: {
    /** Whether the JSON values of two nodes are deeply equal. */
    isEqual(left: tNode, right: tNode): boolean;
    /** The same as `isEqual`. */
    equal(left: tNode, right: tNode): boolean;
    /** Whether there is a node, or a list has any. */
    exists(node: tNode | readonly tNode[] | null | undefined): boolean;
  };
}
