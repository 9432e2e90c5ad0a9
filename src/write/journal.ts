import type { Key } from '../data/keys';
import type { Holder } from '../data/read';
import { rememberTail } from './erase';
import { removeKeys } from './removal';

/** Assigns, and returns whether the holder took it. That is several times as fast as `Reflect.set`, until it fails. */
function tryAssign(holder: object, key: Key, value: unknown): boolean {
  try {
    (holder as Holder)[key] = value;
    return true;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    // This tells a refusal from a TypeError of a setter's own, which it throws again.
    return Reflect.set(holder, key, value);
  }
}

/** The entries of a journal are flat, as an object for each would double the time of a large update. */
const ENTRY_LENGTH = 3;

/** Writes in place that can all be undone. Each returns whether its holder allowed it. */
export class Journal {
  /** A holder, a key and the earlier value; or else a function that undoes, and two blanks. */
  private readonly entries: unknown[] = [];

  /** Writes over the value `earlier`. */
  replace(holder: object, key: Key, earlier: unknown, value: unknown): boolean {
    if (!tryAssign(holder, key, value)) return false;
    this.entries.push(holder, key, earlier);
    return true;
  }

  /** Writes where `earlier` is `null` or nothing, and there may be no such member or element yet. */
  create(holder: object, key: Key, earlier: unknown, value: unknown): boolean {
    if (Object.hasOwn(holder, key)) return this.replace(holder, key, earlier, value);
    const length = Array.isArray(holder) ? holder.length : undefined;
    if (!tryAssign(holder, key, value)) return false;
    // Where an inherited setter has taken the value, there is no member to delete.
    if (!Object.hasOwn(holder, key)) this.entries.push(holder, key, earlier);
    else if (length !== undefined && Number(key) >= length) this.onUndo(() => Reflect.set(holder, 'length', length));
    else this.onUndo(() => Reflect.deleteProperty(holder, key));
    return true;
  }

  /** Removes `keys`, which are in removal order. A member that is put back comes last among the others. */
  remove(holder: object, keys: readonly Key[]): boolean {
    if (Array.isArray(holder)) {
      this.onUndo(rememberTail(holder, keys[0] as number));
    } else {
      const descriptors = keys.map((key) => Object.getOwnPropertyDescriptor(holder, key)!);
      this.onUndo(() => keys.forEach((key, index) => Reflect.defineProperty(holder, key, descriptors[index])));
    }
    try {
      removeKeys(holder, keys);
      return true;
    } catch {
      return false;
    }
  }

  private onUndo(undo: () => unknown): void {
    this.entries.push(undo, undefined, undefined);
  }

  /** What `write` returns. If it throws, all that it wrote is undone first. */
  static run<Result>(write: (journal: Journal) => Result): Result {
    const journal = new Journal();
    try {
      return write(journal);
    } catch (error) {
      const { entries } = journal;
      while (entries.length) {
        const [subject, key, earlier] = entries.splice(-ENTRY_LENGTH);
        if (typeof subject === 'function') subject();
        else Reflect.set(subject as object, key as Key, earlier);
      }
      throw error;
    }
  }
}
