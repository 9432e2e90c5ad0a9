/** `leaf`, inside `depth` objects that each have the one member `next`. */
export function nest(depth: number, leaf: unknown = { end: true }) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { next: value };
  return value;
}

/** Freezes `value` and everything below it. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The error that `action` throws. */
export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
