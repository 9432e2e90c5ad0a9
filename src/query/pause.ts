// How `iterate` pauses. The steps of a query simply stop, and on the way out each says what it had yet to do. What is
// left of a selector is another selector, so going on needs no second set of rules.
import { descendants } from '../data/descent';
import type { Key } from '../data/keys';
import type { Location } from '../data/location';
import type { Meet, Run, Step, Test } from './run';
import { selectKeys } from './selectors/keys';
import { selectSlice } from './selectors/slice';
import { selectEach } from './selectors/union';

/** A step, and the location to run it at. */
type Task = readonly [at: Location, step: Step];

export class Pause {
  /** What the latest stop left to do, the innermost first. */
  readonly left: Task[] = [];

  constructor(private readonly run: Run) {}

  later(at: Location, step: Step): void {
    this.left.push([at, step]);
  }

  /** What is left of a wildcard or filter is a slice of an array, or a list of an object's names. */
  afterChild(at: Location, key: Key, test: Test | undefined, next: Step): void {
    const offer: Step = (value, run, below) => (!test || test(value, run, below!.key)) && next(value, run, below);
    if (typeof key === 'number') {
      this.later(at, selectSlice({ start: key + 1, end: (at.value as unknown[]).length }, offer));
    } else {
      const names = Object.keys(at.value as object);
      const steps = names.slice(names.indexOf(key) + 1).map((name) => selectKeys([name], offer));
      this.later(at, selectEach(steps));
    }
  }

  /** `..` without recursion, which can go on from where it stopped. */
  descend(start: Location, visit: Step): boolean {
    const walk = descendants(start, this.run);
    const goOn = (): boolean => {
      for (let at = walk.next().value; at; at = walk.next().value) {
        if (!visit(at.value, this.run, at)) continue;
        this.later(start, goOn);
        return true;
      }
      return false;
    };
    return goOn();
  }
}

/** Hands `meet` each location that `step` finds from `start`, and yields those at which it stops the walk. */
export function* pauseAndResume(step: Step, start: Location, run: Run, meet: Meet): Generator<Location, void> {
  const pause = new Pause(run);
  let latest = start;
  run.pause = pause;
  run.meet = (location) => {
    latest = location;
    return meet(location);
  };
  const tasks: Task[] = [[start, step]];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [at, next] = task;
    if (!next(at.value, run, at)) continue;
    while (pause.left.length) tasks.push(pause.left.pop()!);
    yield latest;
  }
}
