// The state of reading a spec, and the reading of its expressions and constants.
import { isPlain, isRecord, type Members } from '../data/children';
import { quote } from '../data/path-text';
import { PathError, PathLimitError, PathSyntaxError, type ResolveIssue } from '../errors';
import { seemsExpression } from '../hints/templates';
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
/** A longer text is not repeated in advice. */
const MAX_QUOTED_LENGTH = 40;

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
  context: Context,
  reading: Reading = 'any',
): SpecExpression | undefined {
  const { current, aliases } = context;
  if (typeof text !== 'string') {
    const wanted = reading === 'test' ? 'a test' : 'a query or another expression';
    const advice = isRecord(text) ? '; to work on what a spec gives, make that an earlier step of a $pipe' : '';
    report(reader, place, `expected ${wanted}, as a string${advice}`);
    return undefined;
  }
  const parsed = parseOrReport(reader, text, place, reading, context);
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

/** How to write `text` if it is meant as itself. The example shows the pair of quotes that JSON or YAML takes for itself. */
function adviseOnText(text: string): string {
  const literal = JSON.stringify(quote(text.length > MAX_QUOTED_LENGTH ? 'text' : text));
  return `for plain text write { $const: text }, or put it in quotes of its own, as in ${literal}`;
}

function parseOrReport(
  reader: Reader,
  text: string,
  place: Place,
  reading: Reading,
  { current, aliases }: Context,
): ParsedExpression | undefined {
  try {
    return parseText(text, reading, reader.functions);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const root = current ? '@' : '$';
    const cause = error instanceof PathSyntaxError ? explain(error, reading, reader.functions, root, aliases) : error;
    const mayBeText = reading === 'any' && !seemsExpression(text);
    report(reader, place, mayBeText ? `${adviseOnText(text)}; otherwise ${cause.message}` : cause.message, cause);
    return undefined;
  }
}
