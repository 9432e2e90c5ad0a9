// The state of reading a spec, and the reading of its expressions and constants.
import { isPlain, isRecord, type Members } from '../data/children';
import { PathError, PathLimitError, PathSyntaxError, type ResolveIssue } from '../errors';
import { MAX_NESTING } from '../limits/text';
import type { Functions } from '../syntax/signatures';
import { explain, type ParsedExpression, parseText, type Reading } from './parse';
import { issueAt, NOTHING, type Part, type Place, type SpecExpression } from './parts';

export interface Reader {
  readonly functions: Functions;
  readonly expressions: SpecExpression[];
  readonly issues: ResolveIssue[];
  /** The parts read so far, each counted once for each level above it. */
  size: number;
}

/** What the expressions in a part can refer to. */
export interface Context {
  /** What is known of `@`, where there is one. */
  readonly current: { usesKey: boolean } | undefined;
  readonly aliases: readonly string[];
}

/** Shared parts, as YAML's aliases make, let a short spec stand for a huge one. */
const MAX_SIZE = 2e6;

/** Notes a fault, and returns a part to stand in for the faulty one. */
export function report(reader: Reader, place: Place, message: string, cause?: PathError): Part {
  reader.issues.push(issueAt(place, message, cause));
  return NOTHING;
}

/** Holds the spec to its limits, before the `count` children of the part at `place` are read. */
export function enter(reader: Reader, place: Place, count: number): void {
  if (place.length >= MAX_NESTING) {
    throw new PathLimitError(`the spec contains a cycle or has more than ${MAX_NESTING} levels of nesting`);
  }
  reader.size += count * (place.length + 1);
  if (reader.size > MAX_SIZE) {
    throw new PathLimitError(`the spec is too large: its parts times their depth exceed ${MAX_SIZE}`);
  }
}

/** What `read` makes of each element. */
export function readElements<Result>(
  reader: Reader,
  array: readonly unknown[],
  place: Place,
  read: (element: unknown, place: Place, index: number) => Result,
): Result[] {
  enter(reader, place, array.length);
  return Array.from(array, (element, index) => read(element, [...place, index], index));
}

/** The constant of each member. */
export function readConstantMembers(reader: Reader, record: Members, place: Place): [string, Part][] {
  const names = Object.keys(record);
  enter(reader, place, names.length);
  return names.map((name) => [name, readConstant(reader, record[name], [...place, name])]);
}

/** Plain data in a constant is built anew for each result, so that a change to one result reaches no other. */
export function readConstant(reader: Reader, value: unknown, place: Place): Part {
  if (Array.isArray(value)) {
    return {
      kind: 'array',
      elements: readElements(reader, value, place, (element, at) => readConstant(reader, element, at)),
    };
  }
  if (!isRecord(value) || !isPlain(value)) return { kind: 'constant', value };
  return { kind: 'object', members: readConstantMembers(reader, value, place), isConstant: true };
}

/** The expression at `place`, or `undefined` where it has a fault. */
export function readExpression(
  reader: Reader,
  text: unknown,
  place: Place,
  { current, aliases }: Context,
  reading: Reading = 'any',
): SpecExpression | undefined {
  if (typeof text !== 'string') {
    report(reader, place, `expected ${reading === 'test' ? 'a test' : 'a query or another expression'}, as a string`);
    return undefined;
  }
  const parsed = parseOrReport(reader, text, place, reading, current ? '@' : '$');
  if (!parsed) return undefined;
  if (parsed.currentAt !== undefined && !current) {
    const reason = "'@' needs a $map around it, or a step before it in a $pipe; the document is '$'";
    const error = new PathSyntaxError(reason, text, parsed.currentAt);
    report(reader, place, error.message, error);
    return undefined;
  }
  if (current && parsed.usesKey) current.usesKey = true;
  const expression = { ...parsed, place, aliases };
  reader.expressions.push(expression);
  return expression;
}

/** A text that starts with none of these may well be meant as itself. */
const EXPRESSION_START = /^\s*([$@'"(!.]|\w+\()/;

function parseOrReport(
  reader: Reader,
  text: string,
  place: Place,
  reading: Reading,
  current: '$' | '@',
): ParsedExpression | undefined {
  try {
    return parseText(text, reading, reader.functions);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const cause = error instanceof PathSyntaxError ? explain(error, reading, reader.functions, current) : error;
    const mayBeText = reading === 'any' && !EXPRESSION_START.test(text);
    const advice = mayBeText ? `for plain text write it in quotes, or as { $const: text }; otherwise ` : '';
    report(reader, place, advice + cause.message, cause);
    return undefined;
  }
}
