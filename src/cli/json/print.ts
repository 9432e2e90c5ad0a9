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

const INDENT = '  ';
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

/** What is left of `room` after the nodes and characters of `value`; negative if `JSON.stringify` would not be right for it. */
function roomAfter(value: unknown, room: number, depth: number): number {
  if (typeof value === 'string') return room - value.length;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? room : -1;
  if (typeof value !== 'object' || value === null) return value === undefined || typeof value === 'bigint' ? -1 : room;
  if (depth >= MAX_INDENTED_DEPTH) return -1;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && room >= 0; index++) room = roomAfter(value[index], room - 1, depth + 1);
    return room;
  }
  for (const name in value) {
    room = roomAfter((value as Members)[name], room - name.length - 1, depth + 1);
    if (room < 0) break;
  }
  return room;
}

/**
 * The text that `JSON.stringify` would give, in pieces, but at any depth and size and with `-0` and a `bigint` intact.
 * `margin` is the level of indentation to start from, or `undefined` for none.
 */
export function printJson(value: unknown, margin: number | undefined, palette?: Palette): Iterable<string> {
  if (palette || roomAfter(value, PIECE_LENGTH, 0) < 0) return printPieces(value, margin, palette);
  if (margin === undefined) return [JSON.stringify(value)];
  return [JSON.stringify(value, null, INDENT).replaceAll('\n', `\n${INDENT.repeat(margin)}`)];
}

/** What `printJson` gives, made a token at a time. */
export function* printPieces(value: unknown, margin: number | undefined, palette?: Palette): Generator<string> {
  const frames: Frame[] = [];
  const isIndented = (): boolean => margin !== undefined && frames.length <= MAX_INDENTED_DEPTH;
  const lineAt = (depth: number): string => (isIndented() ? `\n${INDENT.repeat(margin! + depth)}` : '');
  let text = '';
  for (;;) {
    if (typeof value === 'object' && value !== null) {
      frames.push(frameOf(value));
      text += Array.isArray(value) ? '[' : '{';
    } else {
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
