import { literal } from './program';

/** Source for the test that `subject` is an array or an object. */
export function isObject(subject: string): string {
  return `typeof ${subject} === 'object' && ${subject} !== null`;
}

/** Source for `child(subject, key)` of the engine, where `subject` is a variable. */
export function readChild(subject: string, key: string | number): string {
  const code = literal(key);
  if (typeof key === 'number') return `element(${subject}, ${code})`;
  // Once the first load has told V8 the object's shape, it folds the other two checks into constants.
  const plain = `${subject}.constructor === Object && Object.getPrototypeOf(${subject}) === Object.prototype
&& !(${code} in Object.prototype)`;
  return `(${subject} === undefined || ${subject} === null ? undefined
: ${plain} ? ${subject}[${code}] : member(${subject}, ${code}))`;
}

/** The same where `subject` is known to be a container, of any shape, that most likely lacks `name`. */
export function readRareMember(subject: string, name: string): string {
  const code = literal(name);
  return `(!Array.isArray(${subject}) && Object.prototype.hasOwnProperty.call(${subject}, ${code})
? ${subject}[${code}] : undefined)`;
}
