import type { Segment } from '../syntax/tree';
import { writeDescent } from './descent';
import { writeSelector } from './selectors';
import { repeatable, spendStep, writeMatch, type Writer } from './writer';

/** The piece for `segments`. */
export function writeSegments(writer: Writer, segments: readonly Segment[]): string {
  return segments.reduceRight((next, segment) => writeSegment(writer, segment, next), writeMatch(writer));
}

function writeSegment(writer: Writer, { type, selectors }: Segment, rest: string): string {
  const isUnion = selectors.length > 1;
  const next = repeatable(writer, rest, selectors.length);
  const code = selectors
    .map((selector) => (isUnion ? spendStep(writer) : '') + writeSelector(writer, selector, next, type !== 'child'))
    .join('\n');
  switch (type) {
    case 'child':
      return code;
    case 'descendant': {
      const [first] = selectors;
      return writeDescent(writer, code, !isUnion && first.type === 'name' ? { name: first.name, next } : undefined);
    }
  }
}
