import type { Location } from '../data/location';
import { PathWriter, type PathNode } from '../data/path-writer';
import { PathError } from '../errors';

/** Gives the new value for a location that now holds `value`. */
export type Replace = (location: Location, value: unknown) => unknown;

/** Turns the user's callback, which takes a value and a node, into a function of locations. */
export function bindUpdater(updater: (value: never, node: PathNode<never>) => unknown): Replace {
  if (typeof updater !== 'function')
    throw new PathError('an update takes a function; to write a constant, pass () => value');
  const namer = new PathWriter();
  return (location, value) => {
    const node = namer.node(location);
    node.value = value;
    return updater(value as never, node as PathNode<never>);
  };
}
