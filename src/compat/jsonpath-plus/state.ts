import type { Location } from '../../data/location';
import { PathWriter } from '../../data/path-writer';
import { Run, type Step } from '../shared/run';
import type { Options } from './options';
import { RESULT_PATH } from './path-text';

/** The state of one call. */
export class State extends Run {
  /** The depth from which the locations on the current way are some of several, which `wrap: false` keeps wrapped. */
  pluralFrom = NEVER;
  /** Made on first need. */
  paths: PathWriter | undefined = undefined;

  constructor(
    emit: Run['emit'],
    readonly options: Options,
    readonly root: unknown,
  ) {
    super(emit);
  }
}

export type PlusStep = Step<State>;

/** A depth that nothing reaches. Unlike `Infinity` it is a small integer, which is cheaper to store. */
export const NEVER = 2 ** 29;

/** The value that holds `at`; the options say what holds the root. */
export function parentOf(at: Location, { options }: State): unknown {
  return at.parent ? at.parent.value : (options.parent ?? null);
}

/** The key of `at` in its parent. */
export function propertyOf(at: Location, { options }: State): string | number | null {
  return at.parent ? at.key : (options.parentProperty ?? null);
}

/** The writer of this call's path strings. */
export function pathsOf(run: State): PathWriter {
  return (run.paths ??= new PathWriter(RESULT_PATH));
}
