import { element, elementAt, member } from '../data/children';
import type { Key } from '../data/keys';
import { invoke, literal, type Program } from './program';

// Each read does the usual case in place, where V8 learns the shapes that this one read meets, and leaves the rest to
// the engine. A `subject` is a variable or a part of the run. V8 pools what it learns of all loads of one name from one variable,
// so each step of a path needs a variable of its own.

/** Source for the test that `subject` is an array or an object. */
export function isObject(subject: string): string {
  return `typeof ${subject} === 'object' && ${subject} !== null`;
}

/** Source for the test that the object `subject` has an own member. V8 drops exactly this form from a `for in`. */
export function hasOwn(subject: string, name: string): string {
  return `Object.prototype.hasOwnProperty.call(${subject}, ${name})`;
}

/** Source for the test that `subject`, which is no leaf, has the member `name`. */
export function hasMember(subject: string, name: string): string {
  return `!Array.isArray(${subject}) && ${hasOwn(subject, literal(name))}`;
}

/** Source for `child(subject, key)`, where `subject` is not `undefined`. */
export function readChild(program: Program, subject: string, key: Key): string {
  const code = literal(key);
  if (typeof key === 'number') return invoke(program, element, subject, code);
  // Once the first load has told V8 the object's shape, it folds the other checks into constants.
  const isUsual = `${subject} !== null && ${subject}.constructor === Object
&& Object.getPrototypeOf(${subject}) === Object.prototype && !(${code} in Object.prototype)`;
  const load = `${subject}[${code}]`;
  const own = program.trustsProxies ? load : `(${code} in ${subject} ? ${load} : undefined)`;
  return `(${isUsual} ? ${own} : ${invoke(program, member, subject, code)})`;
}

/** Source for `elementAt(subject, index)`. */
export function readElement(program: Program, subject: string, index: string): string {
  return `(${index} in Array.prototype ? ${invoke(program, elementAt, subject, index)} : ${subject}[${index}])`;
}
