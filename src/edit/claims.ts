import type { Key } from '../data/keys';
import type { Location } from '../data/location';
import type { Holder } from '../data/read';

/**
 * Tells which targets of an update have been written: two paths can lead to one object, which is written once.
 * Noting every write would take most of the time. But a place that has been written seldom still has the value that
 * it was matched with, so only those that do are noted, until a place turns up that has changed.
 */
export class Claims {
  /** Most holders have one key written, which then needs no set. */
  private readonly keys = new Map<object, Key | Set<Key>>();

  /** `notesAll` is for targets whose holders may not exist yet. */
  constructor(
    private readonly targets: readonly Location[],
    private notesAll: boolean,
  ) {}

  /** Whether the target at `position`, which lies in `holder`, has yet to be written. */
  claim(holder: Holder, position: number): boolean {
    const { key, value } = this.targets[position];
    if (!this.notesAll && !Object.is(holder[key], value)) {
      this.notesAll = true;
      for (const earlier of this.targets.slice(0, position)) this.note(earlier.parent!.value as object, earlier.key);
    }
    if (this.keys.size === 0) return true;
    const noted = this.keys.get(holder);
    return noted instanceof Set ? !noted.has(key) : noted !== key;
  }

  /** Hears that a target has been written. */
  settle(holder: Holder, { key, value }: Location): void {
    if (this.notesAll || Object.is(holder[key], value)) this.note(holder, key);
  }

  private note(holder: object, key: Key): void {
    const noted = this.keys.get(holder);
    if (noted instanceof Set) noted.add(key);
    else this.keys.set(holder, noted === undefined ? key : new Set([noted, key]));
  }
}
