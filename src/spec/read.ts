import { isRecord, type Members } from '../data/children';
import { type Plan, planOf } from '../query/plan';
import { PathError, PathLimitError, ResolveError, type ResolveIssue } from '../errors';
import { toPath } from '../data/path-text';
import type { Functions } from '../syntax/signatures';
import { isSingular } from '../syntax/tree';

/** A place in a spec. */
export type Place = readonly (string | number)[];

/** A query in a spec. */
export interface SpecQuery {
  /** Its position among the spec's queries. */
  readonly id: number;
  readonly text: string;
  readonly place: Place;
  readonly plan: Plan;
  readonly singular: boolean;
}

/** A checked part of a spec. */
export type Part =
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'array'; readonly elements: readonly Part[] }
  | { readonly kind: 'object'; readonly members: readonly (readonly [name: string, part: Part])[] }
  | { readonly kind: 'each'; readonly query: SpecQuery; readonly map: Part }
  | {
      readonly kind: 'path';
      readonly queries: readonly SpecQuery[];
      readonly fallback: Part | undefined;
      /** The problem to report if nothing is found. */
      readonly required: ResolveIssue | undefined;
    };

interface Reader {
  readonly functions: Functions | undefined;
  readonly queries: SpecQuery[];
  readonly issues: ResolveIssue[];
  /** The parts read so far, each counted once for each level above it. */
  size: number;
}

const MAX_NESTING = 128;
/** Shared parts, as YAML's aliases make, let a short spec stand for a huge one. */
const MAX_SIZE = 2e6;

/** Each form of directive, by the keys that it takes. */
const FORMS = [['$const'], ['$path', '$default', '$required'], ['$each', '$map']];

/** Stands in for a part with a fault, so that reading can go on to find the others. */
const FAULTY: Part = { kind: 'constant', value: undefined };

/** The problem `message` at `place`. */
export function issueAt(place: Place, message: string, cause?: PathError): ResolveIssue {
  return { path: toPath(place), keys: place, message, ...(cause && { cause }) };
}

/** Checks a spec and parses its queries, or throws a `ResolveError` with all its faults. */
export function readSpec(spec: unknown, functions: Functions | undefined): { root: Part; queries: SpecQuery[] } {
  const reader: Reader = { functions, queries: [], issues: [], size: 0 };
  const root = readPart(reader, spec, [], false);
  if (reader.issues.length) throw new ResolveError(reader.issues);
  return { root, queries: reader.queries };
}

function report(reader: Reader, place: Place, message: string, cause?: PathError): Part {
  reader.issues.push(issueAt(place, message, cause));
  return FAULTY;
}

/** The part for an array or object, with `read` applied to each child. */
function readShape(
  reader: Reader,
  shape: unknown[] | Members,
  place: Place,
  read: (child: unknown, place: Place) => Part,
): Part {
  if (place.length >= MAX_NESTING) {
    throw new PathLimitError(`the spec contains a cycle or has more than ${MAX_NESTING} levels of nesting`);
  }
  reader.size += (Array.isArray(shape) ? shape : Object.keys(shape)).length * (place.length + 1);
  if (reader.size > MAX_SIZE)
    throw new PathLimitError(`the spec is too large: its parts times their depth exceed ${MAX_SIZE}`);
  return Array.isArray(shape)
    ? { kind: 'array', elements: Array.from(shape, (child, index) => read(child, [...place, index])) }
    : { kind: 'object', members: Object.keys(shape).map((name) => [name, read(shape[name], [...place, name])]) };
}

/** Plain data in a constant is built anew for each result, so that a change to one result reaches no other. */
function readConstant(reader: Reader, value: unknown, place: Place): Part {
  const plain =
    Array.isArray(value) ||
    (isRecord(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype);
  return plain
    ? readShape(reader, value, place, (child, at) => readConstant(reader, child, at))
    : { kind: 'constant', value };
}

function readPart(reader: Reader, spec: unknown, place: Place, relative: boolean): Part {
  if (typeof spec === 'string') {
    const query = readQuery(reader, spec, place, relative);
    return query ? { kind: 'path', queries: [query], fallback: undefined, required: undefined } : FAULTY;
  }
  if (spec === null || typeof spec === 'number' || typeof spec === 'boolean') return { kind: 'constant', value: spec };
  if (!Array.isArray(spec) && !isRecord(spec)) {
    return report(reader, place, 'a spec is plain JSON; for any other value write { $const: value }');
  }
  const readChild = (child: unknown, at: Place): Part => readPart(reader, child, at, relative);
  if (Array.isArray(spec)) return readShape(reader, spec, place, readChild);
  const form = FORMS.find((keys) => Object.hasOwn(spec, keys[0]));
  if (form) return readDirective(reader, spec, form, place, relative);
  return readShape(reader, spec, place, (child, at) => {
    const name = at[at.length - 1] as string;
    if (name[0] !== '$') return readChild(child, at);
    report(reader, at, strayKey(name));
    return name === '$map' ? readPart(reader, child, at, true) : FAULTY;
  });
}

function strayKey(name: string, form?: readonly string[]): string {
  const home = FORMS.find((keys) => keys.includes(name));
  if (!home && name[0] === '$') return `unknown key '${name}'; the keys are ${FORMS.flat().join(', ')}`;
  return form ? `'${name}' cannot stand beside ${form[0]}` : `'${name}' needs ${home![0]} beside it`;
}

function readDirective(reader: Reader, spec: Members, form: readonly string[], place: Place, relative: boolean): Part {
  const queries: SpecQuery[] = [];
  const addQuery = (text: unknown, at: Place): void => {
    const query = readQuery(reader, text, at, relative);
    if (query) queries.push(query);
  };
  const { members } = readShape(reader, spec, place, (value, at) => {
    const name = at[at.length - 1] as string;
    if (!form.includes(name)) return report(reader, at, strayKey(name, form));
    if (name === '$const' || name === '$default') return readConstant(reader, value, at);
    if (name === '$map') return readPart(reader, value, at, true);
    if (name === '$required') {
      if (typeof value !== 'boolean' && value !== undefined) report(reader, at, '$required is true or false');
    } else if (name === '$path' && Array.isArray(value)) {
      if (!value.length) report(reader, at, '$path needs at least one query');
      for (const [index, text] of value.entries()) addQuery(text, [...at, index]);
    } else {
      addQuery(value, at);
    }
    return { kind: 'constant', value };
  }) as Extract<Part, { kind: 'object' }>;
  const parts = new Map(members);
  if (form[0] === '$const') return parts.get('$const') ?? FAULTY;
  if (form[0] === '$each') {
    const map = parts.get('$map') ?? report(reader, place, '$each needs $map beside it');
    return { kind: 'each', query: queries[0], map };
  }
  const given = (name: string): boolean => parts.has(name) && spec[name] !== undefined;
  const fallback = given('$default') ? parts.get('$default') : undefined;
  const missing = `a value is required, but nothing matches ${queries.map(({ text }) => text).join(' or ')}`;
  const required = given('$required') && spec.$required === true ? issueAt(place, missing) : undefined;
  return { kind: 'path', queries, fallback, required };
}

function readQuery(reader: Reader, text: unknown, place: Place, relative: boolean): SpecQuery | undefined {
  if (typeof text !== 'string') return void report(reader, place, 'expected a query, as a string');
  try {
    const plan = planOf(text, reader.functions, relative && text[0] === '@');
    const query = { id: reader.queries.length, text, place, plan, singular: isSingular(plan.tree) };
    reader.queries.push(query);
    return query;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return void report(reader, place, hintFor(text, relative) + error.message, error);
  }
}

function hintFor(text: string, relative: boolean): string {
  if (text[0] === '@') return relative ? '' : "'@' needs a $map around it: ";
  return text[0] === '$' ? '' : 'for plain text write { $const: text }; ';
}
