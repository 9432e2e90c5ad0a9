import type { Container } from '../../data/children';
import { put } from '../../write/put';
import { type Frame, isRounded, longIntegerOf, type Rounding } from './numbers';
import { parseQuickly } from './quick';
import { JsonFault, JsonScanner } from './scanner';

/** A JSON value, in which a long integer is a `bigint`. */
export interface Parsed {
  readonly value: unknown;
  /** The numbers that were rounded, if any was. */
  readonly roundings: readonly Rounding[] | undefined;
}

/** Hears of each value before it is read: the containers around it, and where its name or else the value starts. */
export type Listener = (frames: readonly Frame[], offset: number) => void;

/** The value of `text`, or a `JsonFault`. */
export function parseJson(text: string, listener?: Listener): Parsed {
  const value = listener ? undefined : parseQuickly(text);
  return value === undefined ? parseExactly(text, listener) : { value, roundings: undefined };
}

/** The number `written` at `offset`, as the child that `frames` lead to. If it is rounded, `roundings` is told. */
export function numberOf(
  written: string,
  offset: number,
  frames: readonly Frame[],
  roundings: Rounding[],
): number | bigint {
  const value = +written;
  const digits = longIntegerOf(written, value);
  if (digits) return BigInt(digits);
  if (isRounded(written, value))
    roundings.push({ offset, written, value, home: frames.length ? { ...frames[frames.length - 1] } : undefined });
  return value;
}

/** The value of `text`, or a `JsonFault`. It keeps its own stack, so that data can be of any depth. */
export function parseExactly(text: string, listener?: Listener): Parsed {
  const scanner = new JsonScanner(text);
  const roundings: Rounding[] = [];
  const frames: Frame[] = [];
  if (!scanner.peek()) throw new JsonFault('the input is empty', 0);
  for (let start = scanner.offset; ; start = readKey(scanner, frames[frames.length - 1])) {
    listener?.(frames, start);
    let value = readStart(scanner, frames, roundings);
    if (typeof value === 'object' && value !== null && !scanner.eat(closerOf(value))) {
      frames.push({ container: value, key: '' });
      continue;
    }
    while (frames.length && !addChild(scanner, frames[frames.length - 1], value)) value = frames.pop()!.container;
    if (frames.length) continue;
    if (/["[{\dtfn-]/.test(scanner.peek() ?? '')) {
      throw new JsonFault('more text follows the JSON value', scanner.offset, 'several');
    }
    if (scanner.peek() === ',') throw new JsonFault('JSON does not allow a trailing comma', scanner.offset);
    return scanner.peek()
      ? scanner.expected('the end of the JSON')
      : { value, roundings: roundings.length ? roundings : undefined };
  }
}

function closerOf(container: Container): string {
  return Array.isArray(container) ? ']' : '}';
}

/** Reads a scalar, or the bracket that opens a container, which is then empty. */
function readStart(
  scanner: JsonScanner,
  frames: readonly Frame[],
  roundings: Rounding[],
): Container | string | number | bigint | boolean | null {
  if (scanner.peek() === '"') return scanner.string();
  if (scanner.eat('[')) return [];
  if (scanner.eat('{')) return {};
  if (scanner.skip(/true\b/y)) return true;
  if (scanner.skip(/false\b/y)) return false;
  if (scanner.skip(/null\b/y)) return null;
  const { offset } = scanner;
  return numberOf(scanner.number(), offset, frames, roundings);
}

/** Reads up to the next child of `frame`, and returns where the child starts. */
function readKey(scanner: JsonScanner, frame: Frame): number {
  const next = scanner.peek();
  const { offset } = scanner;
  if (Array.isArray(frame.container)) {
    frame.key = frame.container.length;
  } else {
    frame.key = next === '"' ? scanner.string() : scanner.expected('a name in double quotes');
    if (!scanner.eat(':')) scanner.expected("':'");
  }
  return offset;
}

/** Stores a finished child, reads what follows it, and returns whether another child comes. */
function addChild(scanner: JsonScanner, { container, key }: Frame, value: unknown): boolean {
  if (Array.isArray(container)) container.push(value);
  else put(container, String(key), value);
  const closer = closerOf(container);
  if (scanner.eat(closer)) return false;
  const { offset } = scanner;
  if (!scanner.eat(',')) scanner.expected(`',' or '${closer}'`);
  if (scanner.peek() === closer) throw new JsonFault('JSON does not allow a trailing comma', offset);
  return true;
}
