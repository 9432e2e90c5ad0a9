import { readdirSync } from 'node:fs';
import { createRandom } from '../support/random';
import type { FuzzTarget, Random } from './target';

const ODD_CHARACTERS = ['\0', '\n', ' ', '\\', '\u00a0', '\u2028', '\ud83d', '\ude00', '😀', 'é', '9999999999'];

export const targetNames = readdirSync(new URL('targets', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

function mutate(input: string, target: FuzzTarget, random: Random): string {
  const start = random.below(input.length + 1);
  const end = start + random.below(4);
  const piece = random.pick([
    () => '',
    () => random.pick(target.tokens),
    () => random.pick(target.tokens) + input.slice(start, end),
    () => random.pick(ODD_CHARACTERS),
    () => input.slice(start, end).repeat(2 + random.below(3)),
    () => target.generate(random).slice(random.below(8)),
  ])();
  return input.slice(0, start) + piece + (random.below(12) ? input.slice(end) : '');
}

/** Checks `count` inputs, half by grammar and half by mutation, and returns a line for each that fails, up to ten. */
export async function fuzz(name: string, count: number, seed: number): Promise<string[]> {
  const target: FuzzTarget = (await import(`./targets/${name}.ts`)).default;
  const random = createRandom(seed);
  const failures: string[] = [];
  for (let round = 0; round < count && failures.length < 10; round++) {
    const mutated = round % 2 === 1;
    let input = target.generate(random);
    if (mutated) for (let edits = 1 + random.below(3); edits > 0; edits--) input = mutate(input, target, random);
    try {
      target.check(input, random, mutated);
    } catch (error) {
      failures.push(`${JSON.stringify(input)}: ${error}`);
    }
  }
  return failures;
}
