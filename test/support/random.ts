import type { Random } from '../fuzz/target';

/** A source of choices that depends on `seed` alone: a 32-bit counter, mixed by multiplication and shifts. */
export function createRandom(seed: number): Random {
  let counter = Math.imul(seed, 0x2545f491);
  const below = (bound: number) => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    repeat: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, () => make()),
  };
}
