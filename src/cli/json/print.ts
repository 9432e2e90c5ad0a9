import type { Members } from '../../data/children';
import type { Palette } from '../colour';
import { printNumber } from './numbers';

/** An array or object that is being printed. */
interface Frame {
  readonly children: readonly unknown[] | Members;
  readonly names: readonly string[] | undefined;
  readonly length: number;
  next: number;
}

const PIECE_LENGTH = 1 << 16;
/** Deeper levels go on one line, or the indentation would grow with the square of the depth. */
const MAX_INDENTED_DEPTH = 100;

function frameOf(value: object): Frame {
  if (Array.isArray(value)) return { children: value, names: undefined, length: value.length, next: 0 };
  const children = value as Members;
  // A spec leaves `undefined` where it finds nothing.
  const names = Object.keys(children).filter((name) => children[name] !== undefined);
  return { children, names, length: names.length, next: 0 };
}

function printScalar(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'number' ? printNumber(value) : String(value ?? null);
}

/**
 * The text that `JSON.stringify` would give, in pieces, but at any depth and size and with a `bigint` intact.
 * `margin` is the level of indentation to start from, or `undefined` for none; `onNumber` sees each double.
 */
export function* printJson(
  value: unknown,
  margin: number | undefined,
  palette?: Palette,
  onNumber?: (value: number) => void,
): Generator<string> {
  const frames: Frame[] = [];
  const isIndented = (): boolean => margin !== undefined && frames.length <= MAX_INDENTED_DEPTH;
  const lineAt = (depth: number): string => (isIndented() ? `\n${'  '.repeat(margin! + depth)}` : '');
  let text = '';
  for (;;) {
    if (typeof value === 'object' && value !== null) {
      frames.push(frameOf(value));
      text += Array.isArray(value) ? '[' : '{';
    } else {
      if (typeof value === 'number') onNumber?.(value);
      text += palette ? palette.value(printScalar(value), value) : printScalar(value);
    }
    let frame = frames.at(-1);
    for (; frame && frame.next === frame.length; frame = frames.at(-1)) {
      text += (frame.length ? lineAt(frames.length - 1) : '') + (frame.names ? '}' : ']');
      frames.pop();
    }
    if (!frame || text.length >= PIECE_LENGTH) {
      yield text;
      text = '';
    }
    if (!frame) return;
    const name = frame.names?.[frame.next];
    text += (frame.next ? ',' : '') + lineAt(frames.length);
    if (name !== undefined) {
      text += palette ? palette.name(JSON.stringify(name)) : JSON.stringify(name);
      text += isIndented() ? ': ' : ':';
    }
    value = (frame.children as Members)[name ?? frame.next];
    frame.next++;
  }
}
