import { literal } from './program';

/** Source for the test that `subject` is an array or an object. */
export function isObject(subject: string): string {
  return `typeof ${subject} === 'object' && ${subject} !== null`;
}

/** Source for `child(subject, key)` of the engine, where `subject` is a variable. */
export function readChild(subject: string, key: string | number): string {
  const code = literal(key);
  if (typeof key === 'number') return `element(${subject}, ${code})`;
  // Once the first load has told V8 the object's shape, it folds the other two checks into constants. All that is
  // unusual shares one branch, which V8 leaves out for as long as it is not taken.
  return `(${subject} !== undefined && ${subject} !== null && ${subject}.constructor === Object
&& Object.getPrototypeOf(${subject}) === Object.prototype && !(${code} in Object.prototype)
? ${subject}[${code}] : member(${subject}, ${code}))`;
}

/** Source for the test that the object `subject` has an own member `name`. */
export function hasOwn(subject: string, name: string): string {
  return `Object.prototype.hasOwnProperty.call(${subject}, ${literal(name)})`;
}

/** Source for `member(subject, name)` of the engine, where `subject` is an array or an object with members. */
export function readOwn(subject: string, name: string): string {
  return `(!Array.isArray(${subject}) && ${hasOwn(subject, name)} ? ${subject}[${literal(name)}] : undefined)`;
}
