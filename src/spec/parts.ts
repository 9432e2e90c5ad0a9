import type { PathError, ResolveIssue } from '../errors';
import type { Key } from '../data/keys';
import { toPath } from '../data/path-text';
import type { Functions } from '../syntax/signatures';
import type { ParsedExpression } from './parse';

/** A place in a spec. */
export type Place = readonly Key[];

/** An expression in a spec. */
export interface SpecExpression extends ParsedExpression {
  readonly place: Place;
  /** The names that `$as` has given around it. */
  readonly aliases: readonly string[];
}

/** A checked part of a spec. */
export type Part =
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'array'; readonly elements: readonly Part[] }
  | {
      readonly kind: 'object';
      readonly members: readonly (readonly [name: string, part: Part])[];
      readonly isConstant: boolean;
    }
  | { readonly kind: 'expression'; readonly expression: SpecExpression }
  | {
      readonly kind: 'path';
      readonly choices: readonly SpecExpression[];
      readonly lookup: ReadonlyMap<string, Part> | undefined;
      readonly fallback: Part | undefined;
      /** The problem to report if nothing is found. */
      readonly required: ResolveIssue | undefined;
    }
  | {
      readonly kind: 'each';
      readonly source: SpecExpression;
      readonly map: Part;
      readonly alias: string | undefined;
      readonly key: SpecExpression | undefined;
      /** Whether `$map` or `$key` asks for `key(@)`. */
      readonly needsKeys: boolean;
    }
  | { readonly kind: 'if'; readonly test: SpecExpression; readonly whenTrue: Part; readonly whenFalse: Part }
  | { readonly kind: 'pipe'; readonly steps: readonly Part[] };

export type PartOf<Kind extends Part['kind']> = Extract<Part, { kind: Kind }>;

/** A spec without faults. */
export interface CheckedSpec {
  readonly root: Part;
  /** All its expressions, in order. */
  readonly expressions: readonly SpecExpression[];
  /** The library, with the user's functions over it. */
  readonly functions: Functions;
}

/** The part that gives `undefined`. It also stands in for one with a fault, so that reading can go on to find the others. */
export const NOTHING: Part = { kind: 'constant', value: undefined };

/** The problem `message` at `place`. */
export function issueAt(place: Place, message: string, cause?: PathError): ResolveIssue {
  return { path: toPath(place), keys: place, message, ...(cause && { cause }) };
}

/** The variables that a call must bind for `expression`. */
export function freeVariables({ variables, aliases }: SpecExpression): string[] {
  return variables.filter((name) => !aliases.includes(name));
}
