/** Whether two names differ by letter case, one swap, or one letter more, less or wrong. */
function isNear(typed: string, known: string): boolean {
  const [left, right] = [typed.toLowerCase(), known.toLowerCase()];
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  const endsAgree = (skipLeft: number, skipRight: number): boolean =>
    left.slice(index + skipLeft) === right.slice(index + skipRight);
  const isSwap = left[index] === right[index + 1] && left[index + 1] === right[index] && endsAgree(2, 2);
  return isSwap || endsAgree(1, 1) || endsAgree(1, 0) || endsAgree(0, 1);
}

/** The first of `known` that `typed` could be a slip for. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  return known.find((name) => isNear(typed, name));
}
