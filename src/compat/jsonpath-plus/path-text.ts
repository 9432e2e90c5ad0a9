import type { Key } from '../../data/keys';
import { POINTER, type Spelling, spellSegment } from '../../data/path-text';
import { isOperator } from './tokens';

/** The dialect escapes only quotes and backslashes, and writes a name of digits as an index. */
function spellName(name: string): string {
  if (/^\d+$/.test(name)) return name;
  return `'${/['\\]/.test(name) ? name.replace(/['\\]/g, '\\$&') : name}'`;
}

/** The paths of results. */
export const RESULT_PATH: Spelling = { root: '$', open: '[', close: ']', name: spellName };

/** The part of a path string for one item of a path array, where a wildcard stays a wildcard. */
export function tokenSegment(token: Key): string {
  return /^[\d*]+$/.test(String(token)) ? `[${token}]` : spellSegment(token, RESULT_PATH);
}

function writeSteps(path: readonly Key[], segment: (step: Key) => string): string {
  if (!Array.isArray(path)) throw new TypeError('"path" must be an array, as toPathArray gives it');
  return path.map((step, index) => (index === 0 || isOperator(step) ? '' : segment(step))).join('');
}

/** `JSONPath.toPathString`. */
export function toPathString(path: readonly Key[]): string {
  return RESULT_PATH.root + writeSteps(path, tokenSegment);
}

/** `JSONPath.toPointer`. */
export function toPointer(path: readonly Key[]): string {
  return writeSteps(path, (step) => spellSegment(step, POINTER));
}
