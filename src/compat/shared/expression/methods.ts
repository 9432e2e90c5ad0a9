// The fixed list of methods that an expression may call. None of them changes its receiver or its arguments.
import { spend } from '../../../limits/budget';
import type { Run } from '../run';
import { checkSize, countBuilt, joinArray, miss, toOperand } from './values';

const STRING =
  /^(?:at|charAt|charCodeAt|codePointAt|concat|(?:starts|ends)With|includes|indexOf|lastIndexOf|localeCompare|match|normalize|pad(?:Start|End)|repeat|replace(?:All)?|search|slice|split|substr(?:ing)?|to(?:Locale)?(?:Lower|Upper)Case|trim(?:Start|End|Left|Right)?)$/;
const ARRAY = /^(?:at|concat|every|filter|find|findIndex|includes|indexOf|join|lastIndexOf|map|slice|some)$/;
const NUMBER = /^(?:toFixed|toPrecision|toString)$/;
const REGEX = /^(?:exec|test)$/;
const DATE =
  /^(?:get(?:UTC)?(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds)|getTime|toISOString|valueOf)$/;
const MAP = /^(?:get|has)$/;
const ANY = /^(?:hasOwnProperty|toString|valueOf)$/;

/** A listed method, ready for any receiver. One that does not have it counts as a missing member. */
export type Method = (receiver: unknown, values: unknown[], run: Run) => unknown;

type Native = (this: unknown, ...values: unknown[]) => unknown;

/** The method comes from the built-in prototype, never from the receiver, which could supply any function. */
function native(prototype: object, list: RegExp, name: string): Native | undefined {
  return list.test(name) ? (prototype as Record<string, Native>)[name] : undefined;
}

/** The most that a string method can make, for those whose result can dwarf their input. */
function mostBuilt(name: string, text: string, [first, second]: unknown[]): number {
  if (name === 'repeat') return text.length * Number(first);
  if (name === 'padStart' || name === 'padEnd') return Number(first);
  if (name === 'normalize') return text.length * 18;
  if (name !== 'replace' && name !== 'replaceAll') return 0;
  const matches = name === 'replaceAll' || (first instanceof RegExp && first.global) ? text.length + 1 : 1;
  const replacement = String(second);
  // Each `$` pattern, such as `$'`, may stand for as much as the whole text.
  return matches * (replacement.length + (replacement.split('$').length - 1) * text.length);
}

function toOperands(values: unknown[], from: number, run: Run): unknown[] {
  for (let index = from; index < values.length; index++) {
    const value = (values[index] = toOperand(values[index], run));
    // A literal is compiled once, so a `g` or `y` flag would carry its position from one element to the next.
    if (value instanceof RegExp) value.lastIndex = 0;
  }
  return values;
}

function callOnArray(method: Native, name: string, array: unknown[], values: unknown[], run: Run): unknown {
  if (name === 'join') return joinArray(array, values[0] === undefined ? ',' : `${toOperand(values[0], run)}`, run);
  if (name === 'concat') {
    checkSize(
      run,
      values.reduce<number>((sum, value) => sum + (Array.isArray(value) ? value.length : 1), 0),
    );
  } else {
    toOperands(values, name === 'at' || name === 'slice' ? 0 : 1, run);
  }
  spend(run, array.length >>> (typeof values[0] === 'function' ? 0 : 6));
  return countBuilt(run, method.apply(array, values));
}

/** The listed method `name`, or `undefined` where the list does not have it. */
export function findMethod(name: string): Method | undefined {
  const onString = native(String.prototype, STRING, name);
  const onArray = native(Array.prototype, ARRAY, name);
  const onNumber = native(Number.prototype, NUMBER, name);
  const onRegex = native(RegExp.prototype, REGEX, name);
  const onDate = native(Date.prototype, DATE, name);
  const onMap = native(Map.prototype, MAP, name);
  if (!(onString ?? onArray ?? onNumber ?? onRegex ?? onDate ?? onMap) && !ANY.test(name)) return undefined;

  return (receiver, values, run) => {
    if (onString && typeof receiver === 'string') {
      checkSize(run, mostBuilt(name, receiver, toOperands(values, 0, run)));
      spend(run, receiver.length >>> 6);
      return countBuilt(run, onString.apply(receiver, values));
    }
    if (onArray && Array.isArray(receiver)) return callOnArray(onArray, name, receiver, values, run);
    if (onNumber && typeof receiver === 'number') return onNumber.apply(receiver, toOperands(values, 0, run));
    if (onRegex && receiver instanceof RegExp) {
      receiver.lastIndex = 0;
      return onRegex.call(receiver, toOperand(values[0], run));
    }
    if (onDate && receiver instanceof Date) return onDate.call(receiver);
    if (onMap && receiver instanceof Map) return onMap.call(receiver, values[0]);
    if (name === 'has' && receiver instanceof Set) return Set.prototype.has.call(receiver, values[0]);
    if (name === 'hasOwnProperty') return Object.hasOwn(receiver as object, String(toOperand(values[0], run)));
    if (name === 'toString') return String(toOperand(receiver, run));
    return name === 'valueOf' ? receiver : miss(run);
  };
}
