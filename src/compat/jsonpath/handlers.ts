import { spend } from '../../limits/budget';
import { STEPS_PER_HANDOVER } from '../../limits/dialect-costs';
import { childLocation, keysOf, type Location, rootLocation } from '../../data/location';
import { PathError } from '../../errors';
import { readKey } from '../../data/read';
import { emit, type Step } from '../shared/run';
import type { Component, Handler, JSONPathNode } from './components';
import { findDescribed, pathOf } from './matches';
import { type Link, standardStep } from './selectors';

const TYPES = {
  member: ['identifier', 'numeric_literal', 'wildcard', 'script_expression'],
  subscript: [
    'numeric_literal',
    'string_literal',
    'wildcard',
    'slice',
    'union',
    'filter_expression',
    'script_expression',
  ],
};

function standardKeys(): string[] {
  return Object.entries(TYPES).flatMap(([operation, types]) =>
    types.flatMap((type) => [`${operation}-child-${type}`, `${operation}-descendant-${type}`]),
  );
}

const standardHandlers = /* @__PURE__ */ new WeakSet<Handler>();

/** The package's own handler for one kind of component. Of those that it is given, it reads the value alone. */
function standardHandler({ operation = '', scope = '', expression: { type } }: Component): Handler {
  const handler: Handler = ({ expression: { value } }, partial, count) =>
    findDescribed(
      standardStep({ operation, scope, expression: { type, value } }, emit),
      partial.value,
      count,
      (at) => ({
        path: partial.path.concat(keysOf(at)),
        value: at.value,
      }),
    );
  standardHandlers.add(handler);
  return handler;
}

/** Outside the class, so that this module can tell a pristine instance without a public member for it. */
const registered = /* @__PURE__ */ new WeakMap<Handlers, Map<string, Handler>>();

/**
 * The handlers of one `JSONPath` instance, by keys of the form `operation-scope-type`.
 * @example
 * new JSONPath().handlers.register('member-child-identifier', (component, node) => [node]);
 */
export class Handlers {
  /** The keys that have a handler. */
  keys(): string[] {
    return [...new Set([...standardKeys(), ...(registered.get(this)?.keys() ?? [])])];
  }

  /** The handler for `component`. */
  resolve(component: Component): Handler {
    const key = `${component.operation}-${component.scope}-${component.expression.type}`;
    const handler = registered.get(this)?.get(key);
    if (handler) return handler.bind(this);
    if (standardKeys().includes(key)) return standardHandler(component);
    throw new PathError(`couldn't resolve key: ${key}`);
  }

  /** Makes `handler` select for the components that `key` names, in this instance alone. */
  register(key: string, handler: Handler): void {
    if (typeof handler !== 'function') throw new PathError('handler must be a function');
    registered.set(this, (registered.get(this) ?? new Map<string, Handler>()).set(key, handler));
  }
}

/** Whether `handlers` selects as a new instance does, so that paths compiled for one serve it too. */
export function isStandard(handlers: Handlers): boolean {
  return handlers.resolve === Handlers.prototype.resolve && !registered.has(handlers);
}

/** The location of a node that a handler gave for `from`. Its path may lead anywhere, so it is followed from the root. */
function locate({ path, value }: JSONPathNode, from: Location): Location {
  if (path.length < 2) return rootLocation(value);
  const ancestors: Location[] = [];
  for (let at: Location | undefined = from; at; at = at.parent) ancestors[at.depth] = at;
  let at = ancestors[0];
  for (const key of path.slice(1, -1)) {
    const known = ancestors[at.depth + 1];
    at = known?.parent === at && known.key === key ? known : childLocation(at, key, readKey(at.value, String(key)));
  }
  return childLocation(at, path[path.length - 1], value);
}

/** Compiles components by what `handlers` resolves them to. */
export function linkThrough(handlers: Handlers, count: number | undefined): Link {
  return function link(component, next): Step {
    const handler = handlers.resolve(component);
    if (standardHandlers.has(handler)) return standardStep(component, next, link);
    return (at, run) => {
      // Only the last component may stop at `count`: an earlier one cannot know which of its nodes lead to a match.
      const nodes = handler(component, { path: pathOf(at), value: at.value }, next === emit ? count : undefined) ?? [];
      spend(run, (nodes.length + 1) * (at.depth + STEPS_PER_HANDOVER));
      return nodes.some((node) => next(locate(node, at), run));
    };
  };
}
