// The fixed list of methods that an expression may call. None of them changes its receiver or its arguments.
import type { Holder } from '../../../data/read';
import { spend, spendShare } from '../../../limits/budget';
import { SCANNED_CHARACTERS_PER_STEP } from '../../../limits/costs';
import { SCANNED_ELEMENTS_PER_STEP } from '../../../limits/dialect-costs';
import type { Run } from '../run';
import { hasOwnMember } from '../steps';
import { Refusal } from './refusal';
import { checkSize, countBuilt, joinArray, miss, toOperand } from './values';

/** The array methods that call a function for each element. */
export const CALLBACK_METHODS = ['every', 'filter', 'find', 'findIndex', 'map', 'some'];

/** The most characters that Unicode normalization makes of one. */
const MAX_DECOMPOSITION = 18;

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
  if (name === 'normalize') return text.length * MAX_DECOMPOSITION;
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
    const added = values.reduce<number>((sum, value) => sum + (Array.isArray(value) ? value.length : 1), 0);
    checkSize(run, array.length + added);
  } else {
    toOperands(values, name === 'at' || name === 'slice' ? 0 : 1, run);
  }
  if (!CALLBACK_METHODS.includes(name)) spendShare(run, array.length, SCANNED_ELEMENTS_PER_STEP);
  else if (typeof values[0] === 'function') spend(run, array.length);
  else throw new Refusal(`'${name}' needs a function, as in ${name}(item => item > 1)`);
  const result = method.apply(array, values);
  // These two give an element that is already there.
  return name === 'at' || name === 'find' ? result : countBuilt(run, result);
}

/** A value that lacks a listed method is skipped. One that has a method of its own by that name would be a match lost. */
function lacking(receiver: unknown, name: string, run: Run): undefined {
  if (typeof (receiver as Holder)[name] !== 'function') return miss(run);
  throw new Refusal(`an expression can call the built-in '${name}', but not this value's own method of that name`);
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
      spendShare(run, receiver.length, SCANNED_CHARACTERS_PER_STEP);
      return countBuilt(run, onString.apply(receiver, values));
    }
    if (onArray && Array.isArray(receiver)) return callOnArray(onArray, name, receiver, values, run);
    if (onNumber && typeof receiver === 'number')
      return countBuilt(run, onNumber.apply(receiver, toOperands(values, 0, run)));
    if (onRegex && receiver instanceof RegExp) {
      receiver.lastIndex = 0;
      const text = toOperand(values[0], run);
      if (typeof text === 'string') spendShare(run, text.length, SCANNED_CHARACTERS_PER_STEP);
      return countBuilt(run, onRegex.call(receiver, text));
    }
    if (onDate && receiver instanceof Date) return countBuilt(run, onDate.call(receiver));
    if (onMap && receiver instanceof Map) return onMap.call(receiver, values[0]);
    if (name === 'has' && receiver instanceof Set) return Set.prototype.has.call(receiver, values[0]);
    if (name === 'hasOwnProperty') return hasOwnMember(Object(receiver), String(toOperand(values[0], run)));
    if (name === 'toString') return String(toOperand(receiver, run));
    return name === 'valueOf' ? receiver : lacking(receiver, name, run);
  };
}
