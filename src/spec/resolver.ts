import { member } from '../data/children';
import { PathError, ResolveError, type ResolveIssue } from '../errors';
import { mergeOptions } from '../query/bind';
import { createRun, type QueryOptions, type RunOptions, variableOf } from '../query/run';
import { createScope } from '../query/scope';
import type { Warning } from '../query/warnings';
import { compilePart } from './compile';
import { nearest } from './nearest';
import { warningsOf } from './parse';
import { type CheckedSpec, freeVariables, issueAt } from './parts';
import { readSpec } from './read';
import { startResolution } from './resolution';
import { compileJoin } from './shortcuts/join';
import { compileSharedDescent, type Searches } from './shortcuts/shared-descent';

/** The options of a spec, plainly typed. */
export interface ResolverOptions extends QueryOptions {
  readonly omitUndefined?: boolean | undefined;
}

/**
 * A part of a valid spec that can never match. `offset` counts in the string at that place.
 * @example
 * compileSpec(config).warnings; // [{ path: "$['ids']", keys: ['ids'], offset: 12, message: '...' }]
 */
export interface SpecWarning extends Warning {
  /** The place in the spec, as a normalized path. */
  readonly path: string;
  /** The same place, as the keys that `get` takes. */
  readonly keys: readonly (string | number)[];
}

type Resolve = (data: unknown, options?: RunOptions) => unknown;

/** A compiled spec, plainly typed. */
export interface Resolver extends Resolve {
  readonly warnings: readonly SpecWarning[];
}

const NO_NAMES: readonly string[] = [];

/** Checks `spec`, and returns the function that resolves it. */
export function createResolver(spec: unknown, base?: ResolverOptions): Resolver {
  return resolverOf(readSpec(spec, base?.functions), base);
}

/** The function that resolves a spec which has been read. */
export function resolverOf(spec: CheckedSpec, base: ResolverOptions | undefined): Resolver {
  let warnings: SpecWarning[] | undefined;
  return Object.defineProperty(compileSpecRoot(spec, base), 'warnings', {
    enumerable: true,
    get: () => (warnings ??= findSpecWarnings(spec)),
  }) as Resolver;
}

function findSpecWarnings({ expressions, functions }: CheckedSpec): SpecWarning[] {
  return expressions.flatMap((expression) =>
    warningsOf(expression, functions).map(({ message, offset }) => ({ ...issueAt(expression.place, message), offset })),
  );
}

function compileSpecRoot(spec: CheckedSpec, base: ResolverOptions | undefined): Resolve {
  const omitUndefined = base?.omitUndefined ?? false;
  if (typeof omitUndefined !== 'boolean') throw new PathError('the option omitUndefined must be true or false');
  const scope = createScope(spec.functions);
  const searches: Searches = new Map();
  scope.shortcuts = {
    filter: (expression, test, next) => compileJoin(expression, test, next, scope),
    query: (query, next) => compileSharedDescent(query, next, scope, searches),
  };
  const resolve = compilePart(spec.root, { scope, omitUndefined, loops: 0 });
  const required = new Set(spec.expressions.flatMap(freeVariables));

  const bindVariables = (variables: object | undefined): unknown[] =>
    scope.variables.map((name) => {
      if (!required.has(name)) return undefined;
      const value = member(variables, name);
      if (value === undefined) throw new ResolveError(findUnbound(spec, variables));
      return value;
    });

  return (data, call) => {
    const options = mergeOptions(base, call);
    const run = createRun(data, NO_NAMES, options);
    if (scope.variables.length) run.variables = bindVariables(options?.variables);
    const host = startResolution(run);
    const result = resolve(data, run);
    if (host.resolution?.issues.length) throw new ResolveError(host.resolution.issues);
    return result;
  };
}

function findUnbound({ expressions }: CheckedSpec, variables: object | undefined): ResolveIssue[] {
  const issues: ResolveIssue[] = [];
  for (const expression of expressions) {
    for (const name of freeVariables(expression)) {
      try {
        variableOf(name, variables);
      } catch (error) {
        if (!(error instanceof PathError)) throw error;
        const alias = nearest(name, expression.aliases);
        issues.push(issueAt(expression.place, alias ? `${error.message}, or write $${alias}` : error.message, error));
      }
    }
  }
  return issues;
}
