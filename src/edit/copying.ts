import { put, shallowCopy } from '../write/copy';
import type { Holder } from '../data/read';
import { applyRemoval, groupRemovals } from './removal';
import type { Target } from './targets';
import type { Replace } from './updater';

/** The copy of `target` in the new root. It is made on first use, with those of its ancestors. */
function copyOf(target: Target): Holder {
  const uncopied: Target[] = [];
  for (let at: Target | undefined = target; at && !at.copy; at = at.parent) uncopied.push(at);
  for (const at of uncopied.reverse()) {
    at.copy = shallowCopy(at.location.value as object);
    if (at.parent) put(at.parent.copy!, at.location.key, at.copy);
  }
  return target.copy!;
}

function newRoot(data: unknown, [target]: readonly Target[]): unknown {
  while (target?.parent) target = target.parent;
  return target?.copy ?? data;
}

/** A root in which each target is replaced, and which shares every untouched branch with `data`. */
export function updateCopy(data: unknown, targets: readonly Target[], replace: Replace): unknown {
  for (const { location, parent, copy } of targets) {
    const current = copy ?? location.value;
    const value = replace(location, current);
    if (!parent) return value;
    if (!Object.is(value, current)) put(copyOf(parent), location.key, value);
  }
  return newRoot(data, targets);
}

/** A root without the targets, which shares every untouched branch with `data`. */
export function removeFromCopy(data: unknown, targets: readonly Target[]): unknown {
  // Every copy is linked into its parent before any array closes up, while the indices still hold.
  for (const [holder, removal] of groupRemovals(targets, copyOf)) applyRemoval(holder, removal);
  return newRoot(data, targets);
}
