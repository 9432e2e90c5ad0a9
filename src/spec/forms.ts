import { nearest } from './nearest';

/** Each form of directive, by the key that marks it, with the other keys that it takes. */
export const FORMS = {
  $const: [],
  $path: ['$lookup', '$default', '$required'],
  $each: ['$map', '$as', '$key'],
  $if: ['$then', '$else'],
  $pipe: [],
} as const;

export type Form = keyof typeof FORMS;

export const FORM_NAMES = /* @__PURE__ */ Object.keys(FORMS) as Form[];

const FILTER_ADVICE = "to keep some matches, put a filter in the query, as in '$.list[?@.count > 0]'";

/** Keys that people expect from other tools, each with what to write. */
const EXPECTED_KEYS: readonly (readonly [keys: RegExp, advice: string])[] = [
  [/^\$(filter|where|when)$/, FILTER_ADVICE],
  [/^\$(literal|value)$/, 'a constant goes in $const'],
  [/^\$(for|foreach)$/i, 'a list is mapped with $each and $map'],
  [/^\$(ref|id|type)$/, 'a result can have a key that starts with $ only through $const or $key'],
  [/^\$[.[]/, 'a key is not an expression; to compute keys, use $each with $key'],
];

/** Whether `name` is a key that gives nothing, in an object `depth` levels into the spec. */
export function isRemark(name: string, depth: number): boolean {
  return name === '$comment' || (name === '$schema' && depth === 0);
}

export function keysOfForm(form: Form): string[] {
  return [form, ...FORMS[form]];
}

/** Why the key `name` cannot stand in an object of the given form, or of none. */
export function describeStray(name: string, form?: Form): string {
  if (name === '$schema') return '$schema stands only at the top of a spec';
  const home = FORM_NAMES.find((other) => keysOfForm(other).includes(name));
  if (home && !form) return `'${name}' needs ${home} beside it`;
  if (name === '$if' && form === '$each') return `'$if' cannot stand beside $each; put it in $map, or ${FILTER_ADVICE}`;
  if (home === name) return `'${name}' cannot stand beside ${form}; put one inside the other, or join them with $pipe`;
  if (home) return `'${name}' cannot stand beside ${form}; it goes with ${home}`;
  if (form && name[0] !== '$') {
    const near = nearest(`$${name}`, FORMS[form]);
    const elsewhere =
      form === '$each' ? 'the members of each result go in $map' : 'give each of the two an object of its own';
    return `'${name}' cannot stand beside ${form}; ${near ? `write ${near}` : elsewhere}`;
  }
  const advice = EXPECTED_KEYS.find(([keys]) => keys.test(name))?.[1];
  if (advice) return `unknown key '${name}'; ${advice}`;
  const known = [...FORM_NAMES.flatMap(keysOfForm), '$comment', '$schema'];
  const near = nearest(name, known);
  return `unknown key '${name}'; ${near ? `did you mean ${near}?` : `the keys are ${known.join(', ')}`}`;
}
