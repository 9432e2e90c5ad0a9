import type { Location } from '../data/location';
import { type PathNode, PathWriter } from '../data/path-writer';
import { PathError } from '../errors';

/** The user's callback, plainly typed. */
export type Updater = (value: never, node: PathNode<never>) => unknown;

/** Gives the new value for a location that now holds `value`. */
export type Replace = (location: Location, value: unknown) => unknown;

/** An arrow function, and any other, with at most one plain parameter. */
const ARROW_OF_ONE = /^\(?\s*[\w$]*\s*\)?\s*=>/;
const FUNCTION_OF_ONE = /^function\s*[\w$]*\s*\(\s*[\w$]*\s*\)/;
/** The ways by which a function reaches an argument that it does not name. */
const REACHES_FURTHER = /arguments|eval|native code/;

/**
 * Whether `updater` cannot see its second argument, so that no node need be made: that is most of the work of a write.
 * Its `length` would not tell, as that leaves out parameters with defaults and `...rest`.
 */
function ignoresNode(updater: Updater): boolean {
  const source = Function.prototype.toString.call(updater);
  return ARROW_OF_ONE.test(source) || (FUNCTION_OF_ONE.test(source) && !REACHES_FURTHER.test(source));
}

/** Turns the user's callback, which takes a value and a node, into a function of locations. */
export function bindUpdater(updater: Updater): Replace {
  if (typeof updater !== 'function') {
    throw new PathError('an update takes a function; to write a constant, pass () => value');
  }
  if (ignoresNode(updater)) return (_, value) => (updater as (value: unknown) => unknown)(value);
  const writer = new PathWriter();
  return (location, value) => {
    const node = writer.node(location);
    node.value = value;
    return updater(value as never, node as PathNode<never>);
  };
}
