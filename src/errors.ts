/**
 * The base of every error that typath throws.
 * @example
 * try { query(data, text); } catch (error) { if (error instanceof PathError) report(error.message); }
 */
export class PathError extends Error {
  override name = 'PathError';
}

/**
 * A path that is not valid, with the text and the offset of the fault.
 * @example
 * parse('$.user-name'); // throws, with `offset` 6
 */
export class PathSyntaxError extends PathError {
  override name = 'PathSyntaxError';
  /** The text that was parsed; empty where the path was not a string. */
  declare readonly path: string;
  /** Where the fault is, in UTF-16 code units from the start of `path`; in an array of keys, the key's index. */
  declare readonly offset: number;

  constructor(reason: string, path: string, offset: number) {
    const start = Math.max(offset - 60, 0);
    const excerpt = path.slice(start, offset + 40).replace(/\s/g, ' ');
    super(path ? `${reason}\n  ${excerpt}\n  ${' '.repeat(offset - start)}^` : reason);
    this.path = path;
    this.offset = offset;
  }
}

/**
 * A write that cannot be done; the data is as it was.
 * @example
 * set(Object.freeze({ a: 1 }), '$.a' as string, 2); // throws
 */
export class PathWriteError extends PathError {
  override name = 'PathWriteError';
}

/**
 * A query, or the data it walks, is past one of the limits, which the message names.
 * @example
 * query(tree, '$..id', { maxDepth: 3 }); // throws if `tree` is deeper
 */
export class PathLimitError extends PathError {
  override name = 'PathLimitError';
}

/**
 * One problem that a `ResolveError` reports.
 * @example
 * const issue: ResolveIssue = { path: "$['city']", keys: ['city'], message: "unknown key '$paht'" };
 */
export interface ResolveIssue {
  /** The place in the spec, as a normalized path. */
  readonly path: string;
  /** The same place, as the keys that `get` takes. */
  readonly keys: readonly (string | number)[];
  /** What is wrong there. */
  readonly message: string;
  /** The error behind it, such as the `PathSyntaxError` of a query. */
  readonly cause?: PathError;
}

/**
 * A spec with faults, or data that lacks what a spec requires; `issues` lists every problem.
 * @example
 * resolve({}, { id: { $path: '$.id' as string, $required: true } }); // throws, with one issue at $['id']
 */
export class ResolveError extends PathError {
  override name = 'ResolveError';
  /** Every problem, in the order of the spec. */
  declare readonly issues: readonly ResolveIssue[];

  constructor(issues: readonly ResolveIssue[]) {
    const lines = issues.slice(0, 100).map(({ path, message }) => `at ${path}: ${message}`.replace(/^/gm, '  '));
    if (issues.length > lines.length) lines.push(`  and ${issues.length - lines.length} more`);
    super(`the spec has ${issues.length} ${issues.length === 1 ? 'problem' : 'problems'}\n${lines.join('\n')}`);
    this.issues = issues;
  }
}
